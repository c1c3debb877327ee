/** Reads descriptors, backtests, forecasts and writes the results. */
@SuppressWarnings("module") // The modules named in the qualified exports are built after this one.
module org.curvecast.engine {
    requires transitive org.curvecast.api;
    requires transitive org.curvecast.registry;
    requires commons.math3;
    requires de.siegmar.fastcsv;
    requires com.fasterxml.jackson.core;
    requires org.curvecast.data;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    exports org.curvecast.engine;
    exports org.curvecast.engine.diagnostic to
            org.curvecast.report;
    exports org.curvecast.engine.file to
            org.curvecast.cli,
            org.curvecast.report;
    exports org.curvecast.engine.output to
            org.curvecast.cli,
            org.curvecast.report;
    exports org.curvecast.engine.schema to
            org.curvecast.cli;
}

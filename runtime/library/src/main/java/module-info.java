/** Curvecast as one dependency: the engine and the report, with the built-in plugins beside them. */
module org.curvecast {
    requires transitive org.curvecast.engine;
    requires transitive org.curvecast.report;
}

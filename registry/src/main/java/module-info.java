/** Finds, checks and isolates plugins. */
module org.curvecast.registry {
    requires transitive org.curvecast.api;
    requires static org.jspecify;

    exports org.curvecast.registry;
}

/** Curvecast as one dependency: the engine, with the built-in plugins beside it. */
module org.curvecast {
    requires transitive org.curvecast.engine;
}

/** What a Curvecast plugin implements, and the values it exchanges with the engine. */
@SuppressWarnings("module") // The modules named in the qualified export are built after this one.
module org.curvecast.api {
    requires static org.jspecify;

    exports org.curvecast.api;
    exports org.curvecast.api.internal to
            org.curvecast.registry,
            org.curvecast.data,
            org.curvecast.engine,
            org.curvecast.cli;
}

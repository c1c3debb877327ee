/** The default model: a combination of the installed estimators. */
module org.curvecast.plugins.auto {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.auto.AutoPlugin;
}

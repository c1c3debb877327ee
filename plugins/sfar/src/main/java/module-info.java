/** The seasonal functional autoregression and its simulator. */
module org.curvecast.plugins.sfar {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.sfar.SfarPlugin;
}

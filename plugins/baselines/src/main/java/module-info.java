/** The forecasts that any model must beat. */
module org.curvecast.plugins.baselines {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.baselines.BaselinesPlugin;
}

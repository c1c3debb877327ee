/** Pointwise measures of forecast error. */
module org.curvecast.plugins.metrics {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.metrics.MetricsPlugin;
}

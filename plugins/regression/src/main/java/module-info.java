/** Ridge and kernel regression of a curve on its past. */
module org.curvecast.plugins.regression {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.regression.RegressionPlugin;
}

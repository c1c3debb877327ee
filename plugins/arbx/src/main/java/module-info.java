/** The autoregression with covariates in Besov spaces, its metric and its simulator. */
module org.curvecast.plugins.arbx {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.arbx.ArbxPlugin;
}

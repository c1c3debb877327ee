/** Exponential smoothing of principal component scores, and of the seasonally adjusted series. */
module org.curvecast.plugins.smoothing {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.smoothing.SmoothingPlugin;
}

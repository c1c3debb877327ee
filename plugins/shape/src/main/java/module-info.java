/** Elastic alignment, its distances, and forecasts that keep the shape of curves. */
module org.curvecast.plugins.shape {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.shape.ShapePlugin;
}

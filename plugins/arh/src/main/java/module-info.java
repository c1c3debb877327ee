/** The autoregressive Hilbertian model and its simulator. */
module org.curvecast.plugins.arh {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.arh.ArhPlugin;
}

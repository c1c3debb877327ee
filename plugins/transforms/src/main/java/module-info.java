/** Changes made to curves before a model sees them. */
module org.curvecast.plugins.transforms {
    requires org.curvecast.api;
    requires static org.jspecify;

    provides org.curvecast.api.Plugin with
            org.curvecast.plugins.transforms.TransformsPlugin;
}

/** Finds, checks and isolates plugins. */
module org.curvecast.registry {
    requires transitive org.curvecast.api;
    requires org.apache.felix.framework;
    requires static org.jspecify;
    // Plugins may use any of the JDK, and a layer cannot add what the boot layer left out.
    requires java.se;
    requires jdk.unsupported;

    exports org.curvecast.registry;

    uses org.curvecast.api.Plugin;
    uses org.osgi.framework.launch.FrameworkFactory;
}

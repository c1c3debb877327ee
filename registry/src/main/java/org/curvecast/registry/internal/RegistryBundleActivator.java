package org.curvecast.registry.internal;

import java.util.List;
import org.curvecast.api.Estimator;
import org.curvecast.api.Plugin;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.BundleTracker;

/**
 * Runs the {@link OsgiServiceRegistrar} on each active plugin bundle, where an application has started this jar as a
 * bundle.
 */
public final class RegistryBundleActivator implements BundleActivator {
    private @Nullable PluginBundles plugins;

    @Override
    public void start(BundleContext context) {
        plugins = new PluginBundles(context);
        plugins.open();
    }

    @Override
    public void stop(BundleContext context) {
        if (plugins != null) {
            plugins.close();
            plugins = null;
        }
    }

    private static final class PluginBundles extends BundleTracker<List<ServiceRegistration<?>>> {
        PluginBundles(BundleContext context) {
            super(context, Bundle.ACTIVE, null);
        }

        @Override
        public List<ServiceRegistration<?>> addingBundle(Bundle bundle, @Nullable BundleEvent event) {
            if (bundle.getEntry("META-INF/services/" + Plugin.class.getName()) == null) {
                return List.of();
            }
            UnusablePluginException failure;
            try {
                return OsgiServiceRegistrar.register(
                        bundle,
                        offered -> offered.offer().kind().type() == Estimator.class
                                ? ServiceCandidates.offeredTo((Estimator) offered.extension(), context)
                                : offered.extension());
            } catch (UnusablePluginException e) {
                failure = e;
            } catch (Exception | Error e) {
                failure = UnusablePluginException.failed(e);
            }
            // Thrown, it would stop this bundle from starting, and so take the other plugins with it.
            System.getLogger("org.curvecast.registry")
                    .log(System.Logger.Level.WARNING, bundle.getLocation() + ": " + failure.getMessage());
            return List.of();
        }

        @Override
        public void removedBundle(Bundle bundle, @Nullable BundleEvent event, List<ServiceRegistration<?>> services) {
            for (ServiceRegistration<?> service : services) {
                try {
                    service.unregister();
                } catch (IllegalStateException gone) {
                    // The plugin stopped at the same time as this bundle, and the container was first.
                }
            }
        }
    }
}

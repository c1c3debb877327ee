package org.curvecast.registry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.curvecast.api.Extension;
import org.curvecast.api.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.wiring.BundleWiring;

/** Turns what a bundle's providers offer into OSGi services, so that a plugin needs no OSGi code. */
public final class OsgiServiceRegistrar {
    static final String NAME = "curvecast.name";

    private OsgiServiceRegistrar() {}

    /** Registers each extension of a started bundle under its kind's interface, with its name as a property. */
    public static List<ServiceRegistration<?>> register(Bundle bundle) throws UnusablePluginException {
        return register(bundle, LoadedExtension::extension);
    }

    /** Registers what a function makes of each extension. */
    static List<ServiceRegistration<?>> register(Bundle bundle, Function<LoadedExtension, Extension> service)
            throws UnusablePluginException {
        ClassLoader loader = bundle.adapt(BundleWiring.class).getClassLoader();
        List<ServiceRegistration<?>> services = new ArrayList<>();
        for (LoadedExtension offered : LoadedExtension.by(ServiceLoader.load(Plugin.class, loader), loader)) {
            ExtensionKey offer = offered.offer();
            services.add(bundle.getBundleContext()
                    .registerService(
                            offer.kind().type().getName(),
                            service.apply(offered),
                            FrameworkUtil.asDictionary(Map.of(NAME, offer.name()))));
        }
        return services;
    }

    /** Returns the extensions among a bundle's services, in the order of their registration. */
    public static List<LoadedExtension> registered(Bundle bundle) {
        BundleContext context = bundle.getBundleContext();
        ServiceReference<?>[] services = bundle.getRegisteredServices();
        // Of two references, the one registered first is the greater.
        Arrays.sort(services, Collections.reverseOrder());
        List<LoadedExtension> all = new ArrayList<>();
        for (ServiceReference<?> service : services) {
            List<String> types = List.of((String[]) service.getProperty("objectClass"));
            for (ExtensionPoint<?> kind : ExtensionPoint.ALL) {
                if (types.contains(kind.type().getName()) && service.getProperty(NAME) instanceof String name) {
                    all.add(new LoadedExtension(
                            new ExtensionKey(kind, name), kind.type().cast(context.getService(service))));
                }
            }
        }
        return all;
    }
}

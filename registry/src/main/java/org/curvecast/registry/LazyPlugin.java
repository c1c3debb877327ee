package org.curvecast.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.curvecast.api.Extension;
import org.curvecast.api.Plugin;
import org.curvecast.registry.internal.ExtensionKey;
import org.curvecast.registry.internal.ExtensionPoint;
import org.curvecast.registry.internal.LoadedExtension;
import org.curvecast.registry.internal.UnusablePluginException;
import org.jspecify.annotations.Nullable;

/**
 * Stands for one plugin jar, and loads its code on first use. Its names come from the cache where they can, and its
 * code is loaded on first use.
 */
final class LazyPlugin {
    /** Smaller jars are copied when first seen, so that the original may go. Larger ones wait for their first use. */
    private static final long LARGE_BYTES = 16L << 20;

    private volatile PluginInfo info;
    private final String key;
    private final PluginCache cache;
    private final PluginHost container;
    private @Nullable LoadedPlugin loaded;
    private @Nullable UnusablePluginException failure;
    private boolean closed;

    private LazyPlugin(PluginInfo info, String key, PluginCache cache, PluginHost container) {
        this.info = info;
        this.key = key;
        this.cache = cache;
        this.container = container;
    }

    static LazyPlugin read(Path jar, PluginCache cache, PluginHost container)
            throws IOException, UnusablePluginException {
        try (PluginJarReader archive = new PluginJarReader(jar)) {
            archive.check();
            return new LazyPlugin(archive.info(), archive.key(), cache, container);
        }
    }

    PluginInfo info() {
        return info;
    }

    /** Returns the names on offer. A failure is never recorded, since its cause may pass. */
    List<ExtensionKey> offers(Host host) throws IOException, UnusablePluginException {
        Optional<List<ExtensionKey>> recorded = cache.catalog(key, host);
        if (recorded.isPresent()) {
            return recorded.get();
        }
        List<LoadedExtension> found = Files.size(info.jar()) > LARGE_BYTES ? loadWithoutLibraries() : load();
        List<ExtensionKey> offers = found.stream().map(LoadedExtension::offer).toList();
        cache.record(key, host, offers);
        return offers;
    }

    Extension get(ExtensionPoint<?> kind, String name) throws UnusablePluginException {
        for (LoadedExtension offered : load()) {
            if (offered.offer().kind().equals(kind) && offered.offer().name().equals(name)) {
                return offered.extension();
            }
        }
        throw new UnusablePluginException(
                "it no longer offers " + new ExtensionKey(kind, name) + ". A plugin's names must not vary.");
    }

    /** Stands in for a jar that was read anew, if that has the same content. A load that failed gets another try. */
    synchronized boolean standIn(LazyPlugin fresh) {
        if (!key.equals(fresh.key)) {
            return false;
        }
        info = fresh.info;
        failure = null;
        return true;
    }

    /** Drops all that holds the plugin's class loader, after any load that is under way. */
    synchronized void close() {
        closed = true;
        if (loaded != null) {
            loaded.unload().run();
        }
        loaded = null;
        failure = null;
    }

    private synchronized List<LoadedExtension> load() throws UnusablePluginException {
        if (closed) {
            throw new IllegalStateException(JarRegistry.CLOSED);
        }
        if (loaded == null && failure == null) {
            try {
                loaded = container.load(cache.unpack(info.jar(), key));
            } catch (UnusablePluginException e) {
                failure = e;
            } catch (IOException e) {
                failure = UnusablePluginException.unreadable(e);
            } catch (Exception | Error e) {
                failure = UnusablePluginException.failed(e);
            }
        }
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(loaded).offered();
    }

    /** Asks the jar where it lies. The API bids a plugin list its names without its libraries, but not all comply. */
    private List<LoadedExtension> loadWithoutLibraries() throws UnusablePluginException {
        try (PluginClassLoader loader = new PluginClassLoader(List.of(info.jar()))) {
            return LoadedExtension.by(ServiceLoader.load(Plugin.class, loader), loader);
        } catch (Exception | Error e) {
            return load();
        }
    }
}

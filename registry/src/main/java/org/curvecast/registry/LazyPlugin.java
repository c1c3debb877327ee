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
import org.curvecast.registry.internal.Offer;
import org.curvecast.registry.internal.Offered;
import org.curvecast.registry.internal.Unusable;
import org.jspecify.annotations.Nullable;

/** One jar of a registry. Its names come from the cache where they can, and its code is loaded on first use. */
final class LazyPlugin {
    /** Smaller jars are copied when first seen, so that the original may go. Larger ones wait for their first use. */
    private static final long LARGE_BYTES = 16L << 20;

    private volatile PluginInfo info;
    private final String key;
    private final Cache cache;
    private final Container container;
    private @Nullable Loaded loaded;
    private @Nullable Unusable failure;
    private boolean closed;

    private LazyPlugin(PluginInfo info, String key, Cache cache, Container container) {
        this.info = info;
        this.key = key;
        this.cache = cache;
        this.container = container;
    }

    static LazyPlugin read(Path jar, Cache cache, Container container) throws IOException, Unusable {
        try (Archive archive = new Archive(jar)) {
            archive.check();
            return new LazyPlugin(archive.info(), archive.key(), cache, container);
        }
    }

    PluginInfo info() {
        return info;
    }

    /** Returns the names on offer. A failure is never recorded, since its cause may pass. */
    List<Offer> offers(Host host) throws IOException, Unusable {
        Optional<List<Offer>> recorded = cache.catalog(key, host);
        if (recorded.isPresent()) {
            return recorded.get();
        }
        List<Offered> found = Files.size(info.jar()) > LARGE_BYTES ? loadWithoutLibraries() : load();
        List<Offer> offers = found.stream().map(Offered::offer).toList();
        cache.record(key, host, offers);
        return offers;
    }

    Extension get(Kind<?> kind, String name) throws Unusable {
        for (Offered offered : load()) {
            if (offered.offer().kind().equals(kind) && offered.offer().name().equals(name)) {
                return offered.extension();
            }
        }
        throw new Unusable("it no longer offers " + new Offer(kind, name) + ". A plugin's names must not vary.");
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

    private synchronized List<Offered> load() throws Unusable {
        if (closed) {
            throw new IllegalStateException("The registry is closed.");
        }
        if (loaded == null && failure == null) {
            try {
                loaded = container.load(cache.unpack(info.jar(), key));
            } catch (Unusable e) {
                failure = e;
            } catch (IOException e) {
                failure = Unusable.unreadable(e);
            } catch (Exception | Error e) {
                failure = Unusable.failed(e);
            }
        }
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(loaded).offered();
    }

    /** Asks the jar where it lies. The API bids a plugin list its names without its libraries, but not all comply. */
    private List<Offered> loadWithoutLibraries() throws Unusable {
        try (PluginLoader loader = new PluginLoader(List.of(info.jar()))) {
            return Offered.by(ServiceLoader.load(Plugin.class, loader), loader);
        } catch (Exception | Error e) {
            return load();
        }
    }
}

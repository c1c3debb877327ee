package org.curvecast.registry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.registry.internal.ExtensionKey;
import org.curvecast.registry.internal.ExtensionPoint;
import org.curvecast.registry.internal.UnusablePluginException;

/** Serves extensions from plugin jars, and settles which jar serves each name. */
final class JarRegistry implements Registry {
    static final String CLOSED = "The registry is closed. Keep it open while you run pipelines and write reports.";

    private final List<Path> foldersOrJars;
    private final Host host;
    private final PluginCache cache;
    private final PluginHost container;
    private final List<LazyPlugin> plugins = new ArrayList<>();
    private final Map<ExtensionPoint<?>, SortedMap<String, LazyPlugin>> providers = new HashMap<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final AtomicBoolean closed = new AtomicBoolean();

    JarRegistry(List<Path> foldersOrJars, Host host, PluginCache cache) {
        this(
                foldersOrJars,
                host,
                cache,
                host == Host.FELIX ? new FelixPluginHost() : new JpmsPluginHost(),
                new ArrayList<>());
    }

    /** Takes from {@code earlier} the plugins that are still there. */
    private JarRegistry(
            List<Path> foldersOrJars, Host host, PluginCache cache, PluginHost container, List<LazyPlugin> earlier) {
        this.foldersOrJars = List.copyOf(foldersOrJars);
        this.host = host;
        this.cache = cache;
        this.container = container;
        for (ExtensionPoint<?> kind : ExtensionPoint.ALL) {
            providers.put(kind, new TreeMap<>());
        }
        for (Path jar : PluginFolderScanner.jars(foldersOrJars, problems::add)) {
            try {
                add(reuse(LazyPlugin.read(jar, cache, container), earlier));
            } catch (IOException e) {
                problems.add(UnusablePluginException.unreadable(e).about(jar));
            } catch (UnusablePluginException e) {
                problems.add(e.about(jar));
            } catch (RuntimeException e) {
                problems.add(UnusablePluginException.failed(e).about(jar));
            }
        }
        cache.prune();
    }

    @Override
    public List<String> names(Kind<?> kind) {
        return List.copyOf(byName(kind.point).keySet());
    }

    @Override
    public <T extends Extension> Optional<T> find(Kind<T> kind, String name) {
        if (closed.get()) {
            throw new IllegalStateException(CLOSED);
        }
        LazyPlugin plugin = byName(kind.point).get(name);
        if (plugin == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(kind.type().cast(plugin.get(kind.point, name)));
        } catch (UnusablePluginException e) {
            InputException failure = new InputException(e.about(plugin.info().jar()));
            failure.initCause(e.getCause());
            throw failure;
        }
    }

    @Override
    public Optional<PluginInfo> provider(Kind<?> kind, String name) {
        return Optional.ofNullable(byName(kind.point).get(name)).map(LazyPlugin::info);
    }

    @Override
    public List<String> problems() {
        return List.copyOf(problems);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Registry reload() {
        if (closed.getAndSet(true)) {
            throw new IllegalStateException(CLOSED);
        }
        List<LazyPlugin> left = new ArrayList<>(plugins);
        Registry next = new JarRegistry(foldersOrJars, host, cache, container, left);
        left.forEach(LazyPlugin::close);
        return next;
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            try (cache;
                    container) {
                for (LazyPlugin plugin : plugins) {
                    plugin.close();
                }
            }
        }
    }

    private static LazyPlugin reuse(LazyPlugin fresh, List<LazyPlugin> earlier) {
        for (int i = 0; i < earlier.size(); i++) {
            if (earlier.get(i).standIn(fresh)) {
                return earlier.remove(i);
            }
        }
        return fresh;
    }

    private void add(LazyPlugin plugin) throws IOException, UnusablePluginException {
        plugins.add(plugin);
        List<ExtensionKey> offers = plugin.offers(host);
        for (ExtensionKey offer : offers) {
            LazyPlugin earlier = byName(offer.kind()).putIfAbsent(offer.name(), plugin);
            if (earlier == null) {
                continue;
            }
            if (BuiltInNames.givesWay(earlier.info(), plugin.info(), offer)) {
                byName(offer.kind()).put(offer.name(), plugin);
                notes.add(BuiltInNames.note(plugin.info(), offer));
            } else if (BuiltInNames.givesWay(plugin.info(), earlier.info(), offer)) {
                notes.add(BuiltInNames.note(earlier.info(), offer));
            } else {
                problems.add(plugin.info().jar() + ": " + offer + " is offered twice, and the one in "
                        + earlier.info().jar() + " is used. Remove or rename one of them.");
            }
        }
    }

    private SortedMap<String, LazyPlugin> byName(ExtensionPoint<?> kind) {
        return Objects.requireNonNull(providers.get(kind));
    }
}

package org.curvecast.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.Extension;
import org.curvecast.api.Plugin;
import org.curvecast.registry.internal.ExtensionKey;

/** Serves the plugins that the application has already loaded, in front of a registry of jars. */
final class ClassPathRegistry implements Registry {
    private record Entry(Extension extension, PluginInfo plugin) {}

    private final Map<ExtensionKey, Entry> entries = new HashMap<>();
    private final List<String> problems;
    private final List<String> notes = new ArrayList<>();
    private final Registry jars;

    /** The application's own path does not change while it runs, but folders do. */
    private final boolean reloads;

    private final List<Plugin> plugins;
    private final List<String> earlierProblems;

    ClassPathRegistry(List<Plugin> plugins, List<String> problems, Registry jars, boolean reloads) {
        this.reloads = reloads;
        this.jars = jars;
        this.plugins = plugins;
        this.earlierProblems = problems;
        this.problems = new ArrayList<>(problems);
        for (Plugin plugin : plugins) {
            Class<?> type = plugin.getClass();
            PluginInfo info = new PluginInfo(
                    type.getName(),
                    Optional.ofNullable(type.getPackage().getImplementationVersion()),
                    ClassPathPlugins.origin(type).orElse(Path.of("")));
            for (Kind<?> kind : Kind.ALL) {
                kind.offeredBy(plugin).forEach(extension -> add(kind, new Entry(extension, info)));
            }
        }
    }

    private void add(Kind<?> kind, Entry entry) {
        ExtensionKey offer = new ExtensionKey(kind.point, entry.extension().name());
        Entry earlier = entries.putIfAbsent(offer, entry);
        Optional<PluginInfo> packed = jars.provider(kind, offer.name());
        if (earlier == null
                && packed.filter(jar -> BuiltInNames.givesWay(jar, entry.plugin(), offer))
                        .isPresent()) {
            notes.add(BuiltInNames.note(entry.plugin(), offer));
        } else if (earlier != null || packed.isPresent()) {
            String used = (earlier == null ? entry : earlier).plugin().name();
            problems.add(entry.plugin().name() + ": " + offer + " is offered twice, and the one in " + used
                    + " is used. Remove or rename one of them.");
        }
    }

    @Override
    public List<String> names(Kind<?> kind) {
        Stream<String> own = entries.keySet().stream()
                .filter(offer -> offer.kind().equals(kind.point))
                .map(ExtensionKey::name);
        return Stream.concat(own, jars.names(kind).stream()).distinct().sorted().toList();
    }

    @Override
    public <T extends Extension> Optional<T> find(Kind<T> kind, String name) {
        return entry(kind, name)
                .map(entry -> kind.type().cast(entry.extension()))
                .or(() -> jars.find(kind, name));
    }

    @Override
    public Optional<PluginInfo> provider(Kind<?> kind, String name) {
        return entry(kind, name).map(Entry::plugin).or(() -> jars.provider(kind, name));
    }

    private Optional<Entry> entry(Kind<?> kind, String name) {
        return Optional.ofNullable(entries.get(new ExtensionKey(kind.point, name)));
    }

    @Override
    public List<String> problems() {
        return Stream.concat(problems.stream(), jars.problems().stream()).toList();
    }

    @Override
    public List<String> notes() {
        return Stream.concat(notes.stream(), jars.notes().stream()).toList();
    }

    @Override
    public Registry reload() {
        return reloads ? new ClassPathRegistry(plugins, earlierProblems, jars.reload(), true) : this;
    }

    @Override
    public void close() {
        jars.close();
    }
}

package org.curvecast.registry;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.api.Plugin;
import org.curvecast.api.internal.Spelling;

/**
 * Finds installed extensions by kind and name, in an immutable snapshot of the plugins. It is thread-safe, and loads a
 * plugin when it is first asked for.
 */
public interface Registry extends AutoCloseable {
    /**
     * Finds the plugins on the application's class path or module path, as the thread's context class loader sees it.
     *
     * @param own more plugins, made in code; of two equal names theirs is used
     */
    static Registry open(Plugin... own) {
        ClassPathPlugins path = ClassPathPlugins.of(Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), Registry.class.getClassLoader()));
        List<Plugin> linked =
                Stream.concat(Stream.of(own), path.linked().stream()).toList();
        return new ClassPathRegistry(linked, path.problems(), open(path.jars(), Host.JPMS), false);
    }

    /**
     * Finds the plugins in some folders, with the cache in the user's {@link Home}. A jar that cannot be used is left
     * out and named in {@link #problems()}, as is a path that does not exist, unless it is {@link Home#plugins()}.
     *
     * @param foldersOrJars folders of jars, or single jars; of two equal names the earlier one is used
     */
    static Registry open(List<Path> foldersOrJars, Host host) {
        return open(foldersOrJars, host, Home.cache());
    }

    /**
     * Finds the plugins in some folders, with a cache of the caller's choice.
     *
     * @param cache a folder that processes may share; if it cannot be written, a temporary one serves until closing
     */
    static Registry open(List<Path> foldersOrJars, Host host, Path cache) {
        return new JarRegistry(foldersOrJars, host, PluginCache.at(cache));
    }

    /** Returns the names of one kind, in alphabetical order. This loads no plugin. */
    List<String> names(Kind<?> kind);

    /**
     * Finds an extension, and loads its plugin if need be.
     *
     * @throws InputException if the name is on offer but its plugin cannot be used, naming the jar
     */
    <T extends Extension> Optional<T> find(Kind<T> kind, String name);

    /** Returns the plugin that offers a name. */
    Optional<PluginInfo> provider(Kind<?> kind, String name);

    /** Returns what was wrong with the jars that were left out, wholly or in part. Each message starts with the file. */
    List<String> problems();

    /**
     * Returns a sentence for each built-in name that gave way to another plugin's. A name that was first built in after
     * 0.1.0 does so, wherever the two jars lie.
     */
    default List<String> notes() {
        return List.of();
    }

    /**
     * Returns an extension.
     *
     * @throws InputException if there is none of that name, with the nearest name or all that exist
     */
    default <T extends Extension> T get(Kind<T> kind, String name) {
        return find(kind, name).orElseThrow(() -> {
            List<String> names = names(kind);
            String hint = names.isEmpty()
                    ? "No plugin that offers " + kind + "s is loaded. Put the plugin's jar in a plugins folder or among"
                            + " the program's dependencies."
                            + problems().stream().map(" "::concat).collect(Collectors.joining())
                    : Spelling.hint(name, names);
            return new InputException("There is no " + kind + " '" + name + "'. " + hint);
        });
    }

    /**
     * Returns a registry that serves some plugins made in code in front of this one's. From then on, use and close only
     * the one returned.
     *
     * @param own of two equal names theirs is used
     */
    default Registry with(Plugin... own) {
        return new ClassPathRegistry(List.of(own), List.of(), this, true);
    }

    /**
     * Reads the folders again, and returns the registry that takes this one's place. Plugins whose content is unchanged
     * stay loaded and pass to it; the others are released. From then on, use and close only the one returned. A
     * registry that reads no folders returns itself.
     */
    default Registry reload() {
        return this;
    }

    /** Releases the plugins. What they gave out must not be used afterwards. */
    @Override
    void close();
}

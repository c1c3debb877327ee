package org.curvecast.cli.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.engine.Curvecast;
import org.curvecast.registry.Home;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Gives a subcommand its output streams, plugins and engine. The plugins are opened when first asked for. */
public final class CommandContext implements AutoCloseable {
    private final GlobalOptions settings;
    private final StandardOutput out;
    private final MessagePrinter messages;
    private @Nullable Registry registry;

    public CommandContext(GlobalOptions settings, StandardOutput out, MessagePrinter messages) {
        this.settings = settings;
        this.out = out;
        this.messages = messages;
    }

    /** Returns standard output, which is for results alone. */
    public StandardOutput out() {
        return out;
    }

    public MessagePrinter messages() {
        return messages;
    }

    public Registry registry() {
        if (registry == null) {
            requireFolders();
            return use(Registry.open(folders(), settings.host()));
        }
        return registry;
    }

    public Curvecast engine() {
        return Curvecast.of(registry()).withThreads(settings.threads()).withListener(messages);
    }

    /** Returns the plugin folders, which need not exist. Where two offer a name, the earlier wins. */
    public List<Path> folders() {
        List<Path> folders = new ArrayList<>(settings.plugins());
        folders.add(Home.plugins());
        if (Files.isDirectory(Installation.plugins())) {
            folders.add(Installation.plugins());
        }
        return folders;
    }

    /** Takes the plugins as they now are, and keeps the unchanged ones loaded. A folder may be yet to come. */
    public void reloadPlugins() {
        use(registry == null ? Registry.open(folders(), settings.host()) : registry.reload());
    }

    private Registry use(Registry opened) {
        registry = opened;
        opened.problems().forEach(messages::warning);
        opened.notes().forEach(note -> messages.note("note: " + note));
        return opened;
    }

    private void requireFolders() {
        for (Path folder : settings.plugins()) {
            if (!Files.isDirectory(folder)) {
                String fault = Files.exists(folder) ? "This is a file." : "There is no such folder.";
                throw new InputException(folder + ": " + fault + " Give --plugins a folder that holds plugin jars.");
            }
        }
    }

    @Override
    public void close() {
        if (registry != null) {
            registry.close();
        }
    }
}

package org.curvecast.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.engine.Curvecast;
import org.curvecast.registry.Home;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** What a subcommand works with. The plugins are opened when they are first asked for. */
final class Session implements AutoCloseable {
    private final Settings settings;
    private final Output out;
    private final Messages messages;
    private @Nullable Registry registry;

    Session(Settings settings, Output out, Messages messages) {
        this.settings = settings;
        this.out = out;
        this.messages = messages;
    }

    /** Returns standard output, which is for results alone. */
    Output out() {
        return out;
    }

    Messages messages() {
        return messages;
    }

    Registry registry() {
        if (registry == null) {
            registry = Registry.open(folders(), settings.host());
            registry.problems().forEach(messages::warning);
        }
        return registry;
    }

    Curvecast engine() {
        return Curvecast.of(registry()).withThreads(settings.threads()).withListener(messages);
    }

    /** Where two folders offer a name, the earlier wins. */
    private List<Path> folders() {
        List<Path> folders = new ArrayList<>(settings.plugins());
        for (Path folder : folders) {
            if (!Files.isDirectory(folder)) {
                String fault = Files.exists(folder) ? "This is a file." : "There is no such folder.";
                throw new InputException(folder + ": " + fault + " Give --plugins a folder that holds plugin jars.");
            }
        }
        Stream.of(Home.plugins(), Installation.plugins())
                .filter(Files::isDirectory)
                .forEach(folders::add);
        return folders;
    }

    @Override
    public void close() {
        if (registry != null) {
            registry.close();
        }
    }
}

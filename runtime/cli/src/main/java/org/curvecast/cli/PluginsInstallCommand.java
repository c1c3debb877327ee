package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.registry.Home;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Checks a plugin, and installs it into your own folder.")
final class PluginsInstallCommand implements Action {
    @Parameters(paramLabel = "JAR", description = "A plugin's jar.")
    String origin = "";

    @Override
    public Status run(Session session) throws IOException {
        UserPlugins.Installed installed = new UserPlugins(Home.plugins(), Installation.plugins(), Home.cache())
                .install(jar(), origin, PluginsInstallCommand::requireLoading);
        PluginFile plugin = installed.plugin();
        session.out().write(Columns.printable("Installed " + plugin.describe() + ": " + plugin.jar()) + "\n");
        for (PluginFile earlier : installed.replaced()) {
            session.out().write(Columns.printable("It replaces " + earlier.label() + ".") + "\n");
        }
        return Status.DONE;
    }

    private Path jar() {
        Path file = Path.of(origin);
        if (Files.isDirectory(file)) {
            throw new InputException(
                    origin + ": This is a folder. Name the plugin's jar, which Maven leaves in target.");
        }
        if (!Files.exists(file)) {
            throw new InputException(origin + ": There is no such file. Name a jar.");
        }
        return file;
    }

    private static void requireLoading(Path jar) {
        for (Host host : Host.values()) {
            try (Registry registry = Registry.open(List.of(jar), host)) {
                if (!registry.problems().isEmpty()) {
                    throw new InputException(String.join("\n", registry.problems()));
                }
            }
        }
    }
}

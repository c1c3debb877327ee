package org.curvecast.cli.plugins;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.cli.console.AlignedText;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Installation;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.registry.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "install", description = "Checks a plugin, and installs it into your own folder.")
final class PluginsInstallCommand implements Subcommand {
    @Parameters(paramLabel = "JAR|GROUP:ARTIFACT:VERSION", description = "A plugin's jar, or its Maven coordinates.")
    String origin = "";

    @Option(names = "--settings", paramLabel = "FILE", description = "Maven settings in place of ~/.m2/settings.xml.")
    @Nullable
    Path settings;

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        UserPluginFolder.Installed installed = new UserPluginFolder(
                        Home.plugins(), Installation.plugins(), Home.cache())
                .install(jar(), origin, copy -> PluginCheck.require(copy, context));
        PluginJarSummary plugin = installed.plugin();
        context.out().write(AlignedText.printable("Installed " + plugin.describe() + ": " + plugin.jar()) + "\n");
        for (PluginJarSummary earlier : installed.replaced()) {
            context.out().write(AlignedText.printable("It replaces " + earlier.label() + ".") + "\n");
            if (earlier.isNewerThan(plugin)) {
                context.messages()
                        .warning(plugin.label() + " is older than the " + earlier.label()
                                + " that it replaces. To go back, install that version again.");
            }
        }
        installed
                .displaced()
                .forEach(offer -> context.messages()
                        .note("note: From now on, " + offer + " is this plugin's, and not the built-in one."));
        return ExitStatus.DONE;
    }

    private Path jar() throws IOException {
        // Unlike a Path, a File may hold colons on Windows.
        File file = new File(origin);
        if (file.isDirectory()) {
            throw new InputException(
                    origin + ": This is a folder. Name the plugin's jar, which Maven leaves in target.");
        }
        if (file.exists()) {
            return file.toPath();
        }
        if (!MavenJarFetcher.areMeantBy(origin)) {
            throw new InputException(
                    origin + ": There is no such file. Name a jar, or Maven coordinates as GROUP:ARTIFACT:VERSION.");
        }
        if (settings != null && !Files.isRegularFile(settings)) {
            throw new InputException(settings + ": There is no such file. Give --settings a Maven settings.xml.");
        }
        return MavenJarFetcher.fetch(origin, Optional.ofNullable(settings));
    }
}

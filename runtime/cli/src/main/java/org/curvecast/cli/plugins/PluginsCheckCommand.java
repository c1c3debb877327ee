package org.curvecast.cli.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.cli.console.AlignedText;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.contracts.ContractCatalog;
import org.curvecast.registry.Home;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Checks a plugin's packaging, and its contracts on both hosts.")
final class PluginsCheckCommand implements Subcommand {
    @Parameters(paramLabel = "JAR", description = "A plugin's jar.")
    String jar = "";

    @Option(
            names = "--set",
            paramLabel = "NAME.OPTION=VALUE",
            description = "Gives an option of something that the jar offers, as in mine.order=2. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one contract may take before it counts as hung. The default is 120.")
    @Nullable
    Integer seconds;

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        if (seconds != null && seconds < 1) {
            throw new InputException("--timeout must be at least 1, not " + seconds + ".");
        }
        Duration limit = seconds == null ? ContractCatalog.TIME_LIMIT : Duration.ofSeconds(seconds);
        Path file = file();
        PluginCheckFindings findings =
                new PluginCheck(file, context.messages(), PluginCheckOptions.parse(assignments), limit).run();
        if (!findings.passed().isEmpty()) {
            findClashes(file, context.registry(), findings);
        }
        for (String line : findings.passed()) {
            context.out().write(AlignedText.printable(line) + "\n");
        }
        context.out().flush();
        findings.conclude(file, context.messages());
        context.out().write(AlignedText.printable(file + " passes.") + "\n");
        return ExitStatus.DONE;
    }

    private Path file() {
        Path file = Path.of(jar);
        if (Files.isDirectory(file)) {
            throw new InputException(jar + ": This is a folder. Name the plugin's jar, which Maven leaves in target.");
        }
        if (!Files.exists(file)) {
            throw new InputException(jar + ": There is no such file. Name a plugin's jar.");
        }
        return file;
    }

    /** Another version of the same plugin is no clash, since installing replaces it. */
    private static void findClashes(Path jar, Registry installed, PluginCheckFindings findings) {
        PluginJarSummary plugin = PluginJarSummary.read(jar, Home.cache());
        for (PluginJarSummary.Offer offer : plugin.offers()) {
            installed
                    .provider(offer.kind(), offer.name())
                    .map(other -> PluginJarSummary.read(other.jar(), Home.cache()))
                    .filter(other -> !other.name().equals(plugin.name()))
                    .ifPresent(other -> {
                        if (other.givesWayTo(plugin, offer, Home.cache())) {
                            findings.note(
                                    "Once this is installed, " + offer + " is its own, and not the built-in one.");
                        } else {
                            findings.fault("names: " + other.label() + " in " + other.jar() + " already offers " + offer
                                    + ". Give yours another name.");
                        }
                    });
        }
    }
}

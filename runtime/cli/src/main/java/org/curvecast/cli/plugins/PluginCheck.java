package org.curvecast.cli.plugins;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.MessagePrinter;
import org.curvecast.contracts.Contract;
import org.curvecast.contracts.ContractCatalog;
import org.curvecast.contracts.ContractVerdict;
import org.curvecast.registry.Host;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Checks a jar's packaging, then loads it on each host and holds all that it offers to the contracts. */
final class PluginCheck {
    /** Unpacking and starting Felix are not the plugin's doing, so a short limit does not apply to them. */
    private static final long LEAST_SECONDS_TO_LOAD = 60;

    private final Path jar;
    private final MessagePrinter messages;
    private final PluginCheckOptions options;
    private final Duration limit;
    private final PluginCheckFindings findings = new PluginCheckFindings();
    private final Set<String> hung = new HashSet<>();

    PluginCheck(Path jar, MessagePrinter messages, PluginCheckOptions options, Duration limit) {
        this.jar = jar;
        this.messages = messages;
        this.options = options;
        this.limit = limit;
    }

    /**
     * Checks a jar with its default options, and tells any notes.
     *
     * @throws InputException with all the faults found
     */
    static void require(Path jar, CommandContext context) {
        new PluginCheck(jar, context.messages(), PluginCheckOptions.NONE, ContractCatalog.TIME_LIMIT)
                .run()
                .conclude(jar, context.messages());
    }

    PluginCheckFindings run() {
        if (JarPackagingCheck.inspect(jar, findings)) {
            PluginExitGuard quarantine = new PluginExitGuard(jar, messages);
            try {
                for (Host host : Host.values()) {
                    if (!checkOn(host)) {
                        break;
                    }
                }
            } finally {
                quarantine.close();
            }
        }
        return findings;
    }

    /** Returns false if loading hung, which another host would only repeat. */
    private boolean checkOn(Host host) {
        long seconds = Math.max(limit.toSeconds(), LEAST_SECONDS_TO_LOAD);
        FutureTask<Registry> loading = new FutureTask<>(() -> load(host));
        Thread thread = new Thread(loading, Contract.THREAD);
        thread.setDaemon(true);
        thread.start();
        try (Registry registry = loading.get(seconds, TimeUnit.SECONDS)) {
            checkOffers(registry, host);
        } catch (ExecutionException failed) {
            Throwable cause = Objects.requireNonNull(failed.getCause());
            if (!(cause instanceof InputException refused)) {
                throw new IllegalStateException("The plugin could not be loaded", cause);
            }
            findings.fault("loading", host, refused.getMessage().replace(jar + ": ", ""), Optional.of(refused));
        } catch (TimeoutException late) {
            loading.cancel(true);
            findings.fault("loading: it did not finish in " + seconds
                    + " s. Creating the provider and listing what it offers must be quick.");
            return false;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        return true;
    }

    private Registry load(Host host) {
        Registry registry = Registry.open(List.of(jar), host);
        try {
            if (!registry.problems().isEmpty()) {
                throw new InputException(String.join(" ", registry.problems()));
            }
            // The names may have come from the cache, with no code run.
            Kind.ALL.forEach(kind -> registry.names(kind).forEach(name -> registry.get(kind, name)));
            return registry;
        } catch (InputException refused) {
            registry.close();
            throw refused;
        }
    }

    private void checkOffers(Registry registry, Host host) {
        Set<String> names = new TreeSet<>();
        Kind.ALL.forEach(kind -> names.addAll(registry.names(kind)));
        options.requireAmong(names);
        for (Kind<?> kind : Kind.ALL) {
            for (String name : registry.names(kind)) {
                Extension extension = registry.get(kind, name);
                String subject = "The " + kind + " '" + name + "'";
                if (!hung.contains(subject)) {
                    check(subject, name, ContractCatalog.of(kind.type(), extension, options.of(name, extension)), host);
                }
            }
        }
    }

    private void check(String subject, String name, List<Contract> contracts, Host host) {
        int kept = 0;
        for (Contract contract : contracts) {
            messages.progress(
                    name + " on " + PluginCheckFindings.name(host), contracts.indexOf(contract), contracts.size());
            ContractVerdict verdict = contract.check(limit);
            if (verdict.result() == ContractVerdict.Result.KEPT) {
                kept++;
            } else if (verdict.result() == ContractVerdict.Result.NEEDS_OPTIONS) {
                findings.note(subject + " was not checked. " + verdict.message() + " Give options that work, with"
                        + " 'plugins check --set " + name + ".OPTION=VALUE'.");
                return;
            } else if (verdict.result() == ContractVerdict.Result.HUNG) {
                hung.add(subject);
                findings.fault(subject + " hangs in '" + contract.name() + "': " + verdict.message());
                return;
            } else if (!contract.binds(builtFor())) {
                findings.note(subject + " breaks '" + contract.name() + "', which is newer than the plugin: "
                        + verdict.message());
            } else {
                findings.fault(subject + " breaks '" + contract.name() + "'", host, verdict.message(), verdict.cause());
                if (contract.isBasic()) {
                    return;
                }
            }
        }
        if (kept == contracts.size()) {
            findings.kept(subject + " keeps its " + kept + " contracts", host);
        }
    }

    /** Returns the version of the API that the jar was built for. It has loaded, so its manifest is sound. */
    private String builtFor() {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue("Curvecast-Api"))
                    .orElse(Contract.FIRST_VERSION);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

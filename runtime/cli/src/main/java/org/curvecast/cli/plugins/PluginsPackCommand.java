package org.curvecast.cli.plugins;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.UUID;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Plugin;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Installation;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "pack",
        description = "Packs an estimator in Python or R into a plugin's jar, in the project's folder target.")
final class PluginsPackCommand implements Subcommand {
    private static final String PROPERTIES = "plugin.properties";
    private static final String SCRIPTS = "org/curvecast/bridge/script/";

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The project that 'plugins new' made. Default: the working folder.")
    Path folder = Path.of("");

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        List<Path> scripts = Stream.of("estimator.py", "estimator.R")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .toList();
        Path declaration = folder.resolve(PROPERTIES);
        if (scripts.size() != 1 || !Files.isRegularFile(declaration)) {
            throw new InputException(
                    folder.toAbsolutePath() + ": A project to pack holds " + PROPERTIES
                            + " and either estimator.py or estimator.R."
                            + " Make one with 'curvecast plugins new NAME --language python', or build a Java project with Maven.");
        }
        Properties declared = new Properties();
        declared.load(new StringReader(
                new String(Files.readAllBytes(declaration), StandardCharsets.UTF_8).replace("\uFEFF", "")));
        String name = declared.getProperty("name", "").strip();
        String version = declared.getProperty("version", "1.0.0").strip();
        if (!PluginsNewCommand.isName(name) || !version.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
            throw new InputException(
                    declaration
                            + ": 'name' must be lower-case letters, digits and hyphens, and 'version' numbers such as 1.0.0. Correct them.");
        }
        Path target = Files.createDirectories(folder.resolve("target"));
        Path jar = target.resolve(name + "-" + version + ".jar");
        Path draft = target.resolve("." + UUID.randomUUID() + ".jar");
        try {
            write(draft, manifest(name, version), List.of(declaration, scripts.get(0)));
            requireLoadable(draft, declaration);
            Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        removeOtherVersions(jar, name);
        context.out()
                .write("Made " + jar + ". Try it with --plugins " + target
                        + ", or give it to 'curvecast plugins install'.\n");
        return ExitStatus.DONE;
    }

    private static Manifest manifest(String name, String version) {
        Manifest manifest = new Manifest();
        new TreeMap<>(Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Curvecast-Api",
                        Installation.version(),
                        "Implementation-Title",
                        name,
                        "Implementation-Version",
                        version,
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "script." + name,
                        "Bundle-Version",
                        version,
                        "Import-Package",
                        Plugin.class.getPackageName()))
                .forEach(manifest.getMainAttributes()::putValue);
        return manifest;
    }

    /** Equal projects give equal jars, so that a resumed run and the cache know them again. */
    private static void write(Path jar, Manifest manifest, List<Path> files) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        ByteArrayOutputStream headers = new ByteArrayOutputStream();
        manifest.write(headers);
        entries.put(JarFile.MANIFEST_NAME, headers.toByteArray());
        entries.put(
                "META-INF/services/" + Plugin.class.getName(),
                "org.curvecast.bridge.ScriptPlugin\n".getBytes(StandardCharsets.UTF_8));
        try (ZipInputStream bridge = new ZipInputStream(Files.newInputStream(
                Installation.folder("template").resolve("curvecast-bridge-" + Installation.version() + ".jar")))) {
            for (ZipEntry entry = bridge.getNextEntry(); entry != null; entry = bridge.getNextEntry()) {
                if (entry.getName().startsWith("org/") && !entry.isDirectory()) {
                    entries.put(entry.getName(), bridge.readAllBytes());
                }
            }
        }
        for (Path file : files) {
            entries.put(SCRIPTS + file.getFileName(), Files.readAllBytes(file));
        }
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        } catch (IOException failure) {
            throw new IOException(jar + ": " + failure.getMessage(), failure);
        }
    }

    private static void requireLoadable(Path jar, Path declaration) {
        try (Registry registry = Registry.open(List.of(jar), Host.JPMS)) {
            if (!registry.problems().isEmpty()) {
                throw new InputException(registry.problems().get(0).replace(jar.toString(), declaration.toString()));
            }
        }
    }

    /** Two versions in one folder would both offer the name. */
    private static void removeOtherVersions(Path jar, String name) throws IOException {
        try (Stream<Path> files = Files.list(jar.toAbsolutePath().getParent())) {
            for (Path other : files.filter(file -> !file.equals(jar.toAbsolutePath())
                            && file.getFileName().toString().matches(name + "-[\\d.]+\\.jar"))
                    .toList()) {
                Files.delete(other);
            }
        }
    }
}

package org.curvecast.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.curvecast.api.internal.Sha256;
import org.curvecast.engine.Batch;
import org.curvecast.engine.file.Json;
import org.curvecast.registry.Kind;
import org.curvecast.registry.PluginInfo;
import org.curvecast.registry.Registry;

/** What the results of a batch depend on. Work is resumed only if none of it has changed. */
final class Fingerprint {
    private Fingerprint() {}

    /** Returns a digest of each part, under the words that a message uses for it. */
    static Map<String, String> of(Batch batch, Registry registry) throws IOException {
        Map<String, Object> provenance = batch.provenance();
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("the descriptor", digest(provenance.getOrDefault("descriptor", "")));
        parts.put("the data", digest(List.of(provenance.getOrDefault("data", ""), batch.series())));
        parts.put("the plugins", digest(plugins(registry)));
        parts.put("Curvecast", digest(List.of(String.valueOf(Installation.version()), libraries())));
        parts.put("Java", Runtime.version().toString());
        return parts;
    }

    /** Every plugin counts, since one may call another by name. */
    private static Map<String, String> plugins(Registry registry) throws IOException {
        Map<Path, String> jars = new HashMap<>();
        Map<String, String> offered = new TreeMap<>();
        for (Kind<?> kind : Kind.ALL) {
            for (String name : registry.names(kind)) {
                for (PluginInfo plugin : registry.provider(kind, name).stream().toList()) {
                    String known = jars.get(plugin.jar());
                    String content = known != null ? known : content(plugin.jar());
                    jars.put(plugin.jar(), content);
                    offered.put(kind + " " + name, content);
                }
            }
        }
        return offered;
    }

    private static Map<String, String> libraries() throws IOException {
        Map<String, String> libraries = new TreeMap<>();
        Path folder = Installation.folder("lib");
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path jar : files.filter(JarEnd::isJar).toList()) {
                    libraries.put(String.valueOf(jar.getFileName()), content(jar));
                }
            }
        }
        return libraries;
    }

    /** A jar's directory has a checksum of each entry, so the largest is quick, and building it again changes nothing. */
    private static String content(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return digest(zip.stream()
                    .map(entry -> entry.getName() + " " + entry.getSize() + " " + entry.getCrc())
                    .sorted()
                    .toList());
        }
    }

    private static String digest(Object tree) throws IOException {
        StringWriter text = new StringWriter();
        Json.write(Map.of("of", ordered(tree)), text);
        return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The order of an immutable map's keys differs from one process to the next. */
    private static Object ordered(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Object> sorted = new TreeMap<>();
            map.forEach((key, value) -> sorted.put(String.valueOf(key), ordered(value)));
            return sorted;
        }
        return tree instanceof List<?> list
                ? list.stream().map(Fingerprint::ordered).toList()
                : tree;
    }
}

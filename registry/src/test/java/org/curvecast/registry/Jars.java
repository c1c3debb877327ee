package org.curvecast.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.fixtures.PluginJar;

/** Plugins that offer one metric, whose summary shows what the plugin sees. */
final class Jars {
    static final String PROVIDER = "acme/Acme.class";

    private Jars() {}

    static PluginJar metric(String name) {
        return metric(name, "", "return \"" + name + "\";");
    }

    static PluginJar metric(String name, String constructor, String summary) {
        String source = """
                package acme;
                import java.util.List;
                import org.curvecast.api.*;
                public final class Acme implements Plugin, Metric {
                    public Acme() throws Exception { %s }
                    public List<Metric> metrics() { return List.of(this); }
                    public String name() { return "%s"; }
                    public String summary() { %s }
                    public Loss loss(LossRequest request) { return Loss.of(0); }
                }
                """;
        return new PluginJar()
                .source(source.formatted(constructor, name, summary))
                .provider("acme.Acme");
    }

    /** A metric whose summary comes from the version of a library that it nests. */
    static PluginJar withLibrary(String name, String version, Path scratch) {
        return metric(name, "", "return lib.Version.get();").library(library(version, scratch));
    }

    static Path library(String version, Path scratch) {
        return new PluginJar()
                .source("package lib; public class Version { public static String get() { return \"" + version
                        + "\"; } }")
                .write(scratch.resolve("lib-" + version + ".jar"));
    }

    static String summary(Registry registry, String name) {
        return registry.get(Kind.METRIC, name).summary();
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }
}

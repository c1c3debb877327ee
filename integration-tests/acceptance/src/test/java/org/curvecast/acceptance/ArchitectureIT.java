package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Dependencies point one way in the jars that are shipped: {@code plugins -> api <- registry <- runtime}. */
class ArchitectureIT {
    private static final String API = "org.curvecast.api";

    /** Finds our packages in a class file, both as types and as text for reflection. */
    private static final Pattern OUR_PACKAGE = Pattern.compile("org[./]curvecast(?:[./][a-z][a-z0-9]*)+");

    static List<Path> plugins() throws IOException {
        return Distribution.files(Distribution.FOLDER.resolve("plugins"), "*");
    }

    static List<Path> runtime() throws IOException {
        return Distribution.files(Distribution.FOLDER.resolve("lib"), "curvecast-*.jar");
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aPluginUsesThePublicApiAndWhatItNests(Path jar) throws IOException {
        Set<String> allowed = new HashSet<>(module(jar).packages());
        allowed.add(API);
        allowed.addAll(nestedPackages(jar));

        assertThat(mentions(jar)).contains(API).isSubsetOf(allowed);
        assertThat(nestedPackages(jar))
                .noneMatch(name -> name.matches("org\\.curvecast\\.(api|registry|data|engine|cli|plugins)\\b.*"));
        assertThat(required(jar)).isSubsetOf(API);
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aPluginIsAModuleAServiceProviderAndABundleThatExportsNothing(Path jar) throws IOException {
        assertThat(module(jar).exports()).isEmpty();
        assertThat(module(jar).provides())
                .extracting(ModuleDescriptor.Provides::service)
                .containsExactly(API + ".Plugin");
        try (JarFile file = new JarFile(jar.toFile())) {
            assertThat(file.getEntry("META-INF/services/" + API + ".Plugin")).isNotNull();
            assertThat(file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"))
                    .isNotBlank();
            assertThat(file.getManifest().getMainAttributes().getValue("Export-Package"))
                    .isNull();
        }
    }

    @ParameterizedTest
    @MethodSource("runtime")
    void theRuntimeNamesNoPluginAndGrantsThemNothing(Path jar) throws IOException {
        Set<String> theirs = new HashSet<>();
        for (Path plugin : plugins()) {
            theirs.addAll(module(plugin).packages());
            theirs.add(module(plugin).name());
        }

        assertThat(module(jar).isAutomatic()).isFalse();
        assertThat(mentions(jar)).isNotEmpty().doesNotContainAnyElementsOf(theirs);
        assertThat(module(jar).exports().stream().flatMap(export -> export.targets().stream()))
                .noneMatch(theirs::contains);
    }

    @Test
    void theApiNeedsTheJdkAloneAndTheRegistryNoneOfTheRuntime() throws IOException {
        Map<String, Path> jars =
                runtime().stream().collect(Collectors.toMap(jar -> module(jar).name(), jar -> jar));

        assertThat(required(jars.get(API))).isEmpty();
        assertThat(required(jars.get("org.curvecast.registry")))
                .filteredOn(name -> name.startsWith("org.curvecast"))
                .containsExactly(API);
    }

    private static ModuleDescriptor module(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    /** Returns the modules that a jar requires, beyond the JDK and the nullness annotations. */
    private static List<String> required(Path jar) {
        return module(jar).requires().stream()
                .map(ModuleDescriptor.Requires::name)
                .filter(name -> !name.matches("(java|jdk)\\..*|org\\.jspecify"))
                .toList();
    }

    private static Set<String> mentions(Path jar) throws IOException {
        Set<String> packages = new TreeSet<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (entry.getName().endsWith(".class") && !entry.getName().endsWith("-info.class")) {
                    String bytes = new String(file.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                    OUR_PACKAGE
                            .matcher(bytes)
                            .results()
                            .forEach(name -> packages.add(name.group().replace('/', '.')));
                }
            }
        }
        return packages;
    }

    private static Set<String> nestedPackages(Path jar) throws IOException {
        Set<String> packages = new TreeSet<>();
        try (JarFile file = new JarFile(jar.toFile())) {
            for (JarEntry library : Collections.list(file.entries())) {
                if (library.getName().matches("META-INF/lib/curvecast-.*\\.jar")) {
                    try (ZipInputStream entries = new ZipInputStream(file.getInputStream(library))) {
                        for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                            Matcher name = OUR_PACKAGE.matcher(entry.getName());
                            if (entry.getName().endsWith(".class")
                                    && !entry.getName().endsWith("-info.class")
                                    && name.lookingAt()) {
                                packages.add(name.group().replace('/', '.'));
                            }
                        }
                    }
                }
            }
        }
        return packages;
    }
}

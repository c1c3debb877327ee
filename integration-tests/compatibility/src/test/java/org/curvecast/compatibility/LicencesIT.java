package org.curvecast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** THIRD-PARTY.txt against what the distribution holds. */
class LicencesIT {
    private static final Pattern ROW = Pattern.compile("(?m)^[\\w.-]+:([\\w.-]+):(\\S+) +(.*)$");
    private static final Pattern GRANT =
            Pattern.compile("Permission is hereby granted|Redistribution and use in source");
    private static final Path TEXTS = Build.DISTRIBUTION.resolve("licences");
    private static final String ADVICE = "Run " + Build.RENEW + " licences";

    private record Library(String artifact, String version, String licences) {
        /** A jar may not say its version, and a native one is named with its platform. */
        boolean isIn(String jar) {
            return jar.equals(artifact + ".jar")
                    || jar.matches(Pattern.quote(artifact + "-" + version) + "(-(linux|macosx|windows)-\\w+)?\\.jar");
        }
    }

    private static List<Library> listed;

    @BeforeAll
    static void readTheList() throws IOException {
        listed = ROW.matcher(Files.readString(Build.DISTRIBUTION.resolve("THIRD-PARTY.txt")))
                .results()
                .map(row -> new Library(row.group(1), row.group(2), row.group(3)))
                .toList();
    }

    @Test
    void everyShippedJarIsListed() throws IOException {
        Set<String> shipped = new TreeSet<>();
        for (Path jar : Build.jars(Build.DISTRIBUTION)) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                shipped.add(withVersion(jar.getFileName().toString(), zip));
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> name.endsWith(".jar"))
                        .forEach(name -> shipped.add(name.substring(name.lastIndexOf('/') + 1)));
            }
        }

        assertThat(shipped)
                .anyMatch(jar -> jar.matches("maven-model-\\d.*"))
                .anyMatch(jar -> jar.startsWith("ejml-core"));
        assertThat(shipped)
                .filteredOn(
                        jar -> !jar.startsWith("curvecast-") && listed.stream().noneMatch(row -> row.isIn(jar)))
                .as("Jars that THIRD-PARTY.txt lacks. " + ADVICE)
                .isEmpty();
    }

    @Test
    void everyShippedLibraryHasTheTextOfItsLicence() throws IOException {
        assertThat(Build.DISTRIBUTION.resolve("LICENSE")).content().contains("Apache License", "Version 2.0");
        Set<String> lacking = new TreeSet<>();
        for (Path jar : Build.jars(Build.DISTRIBUTION)) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                if (lacksText(jar.getFileName().toString(), () -> Files.newInputStream(jar))) {
                    lacking.add(jar.getFileName().toString());
                }
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
                    if (name.endsWith(".jar") && lacksText(name, () -> zip.getInputStream(entry))) {
                        lacking.add(name);
                    }
                }
            }
        }
        assertThat(lacking)
                .as(
                        "Jars without a licence text. Put each one's in runtime/distribution/src/licences/licences/ARTIFACT.txt")
                .isEmpty();
    }

    @Test
    void allSoftwareInsideOtherLibrariesHasTheTextsThatItsRowNames() throws IOException {
        List<String> rows = Files.readAllLines(Build.DISTRIBUTION.resolve("THIRD-PARTY.txt")).stream()
                .filter(line -> line.matches("[\\w.-]+:[\\w.-]+ .*"))
                .toList();

        assertThat(rows)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                row.substring(row.lastIndexOf("  ")).strip().split(" ", -1))
                        .allSatisfy(file -> assertThat(TEXTS.resolve(file)).isNotEmptyFile()));
    }

    private interface Bytes {
        InputStream open() throws IOException;
    }

    /** The text of Apache-2.0 is the same for all. Those of MIT and BSD name a holder, so each library needs its own. */
    private static boolean lacksText(String jar, Bytes content) throws IOException {
        Optional<Library> library = listed.stream()
                .filter(row -> row.isIn(jar) && !row.licences().contains("Apache-2.0"))
                .findFirst();
        if (library.isEmpty()) {
            return false;
        }
        Path beside = TEXTS.resolve(library.get().artifact() + ".txt");
        if (Files.exists(beside) && GRANT.matcher(Files.readString(beside)).find()) {
            return false;
        }
        try (ZipInputStream zip = new ZipInputStream(content.open())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().matches("META-INF/LICENSE(\\.txt)?")
                        && GRANT.matcher(new String(zip.readAllBytes(), StandardCharsets.UTF_8))
                                .find()) {
                    return false;
                }
            }
        }
        return true;
    }

    @Test
    void theChartLibraryIsListedInTheVersionThatTheReportUnpacks() throws IOException {
        Matcher unpacked = Pattern.compile("<artifactId>echarts</artifactId>\\s*<version>(.*)</version>")
                .matcher(Files.readString(Shared.root().resolve("runtime/report/pom.xml")));

        assertThat(unpacked.find()).isTrue();
        assertThat(listed)
                .as("The row for ECharts, which is written in third-party.ftl")
                .anyMatch(row -> row.isIn("echarts-" + unpacked.group(1) + ".jar"));
    }

    @Test
    void everyListedLibraryIsOfferedUnderAPermissiveLicence() {
        assertThat(listed)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.licences().split(" or ", -1))
                        .as(row.artifact())
                        .containsAnyOf("Apache-2.0", "MIT", "BSD-2-Clause", "BSD-3-Clause"));
    }

    /** The resolver's jars are named without their versions, but most have them inside. */
    private static String withVersion(String name, ZipFile jar) throws IOException {
        String artifact = name.replaceFirst("\\.jar$", "");
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().endsWith("/" + artifact + "/pom.properties")) {
                Properties pom = new Properties();
                pom.load(jar.getInputStream(entry));
                return artifact + "-" + pom.getProperty("version") + ".jar";
            }
        }
        return name;
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin's author has the archive, a JDK and Maven, and nothing else of Curvecast. */
class AuthorIT {
    /** Java cannot name a file with an accent under an ASCII locale. */
    private static final String AWKWARD =
            Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode('é')
                    ? "R&D café"
                    : "R&D cafe";

    private static Path distribution;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path tools) throws Exception {
        Path place = Files.createDirectory(tools.resolve(AWKWARD + " 100%"));
        Path archive =
                Distribution.files(Distribution.TARGET, "curvecast-*.tar.gz").get(0);
        Workspace.in(tools).starting("tar").run("-xzf", archive, "-C", place).expect(0);
        distribution = Distribution.files(place, "*").get(0);
    }

    private Workspace author() {
        return Workspace.in(folder).starting(distribution.resolve("bin/curvecast"));
    }

    @Test
    void theTutorialLeadsFromNothingToAnEstimatorThatTheEngineServesInFull() throws Exception {
        try (Maven maven = Maven.in(folder.resolve("maven"))) {
            Workspace author = withOnPath(maven, author());
            Tutorial tutorial = new Tutorial(distribution.resolve("docs/tutorial.md"), author);
            assertThat(maven.repository().resolve("org/curvecast")).doesNotExist();

            assertThat(tutorial.follow("Make and build")).containsPattern("Tests run: [1-9]\\d*, Failures: 0");
            assertThat(author.read("my-model/src/main/java/example/my_model/MyModelEstimator.java")
                            .lines())
                    .hasSizeLessThanOrEqualTo(60);
            assertThat(tutorial.follow("Check and install")).contains("my-model (estimator)", "memory");

            tutorial.follow("Use it");
            assertThat(author.read("my-model/results-felix/backtest.csv"))
                    .isEqualTo(author.read("my-model/results/backtest.csv"));
            assertBacktestAndBands(author);
            assertTuning(author);
            assertUpdating(author);
            assertThat(author.read("my-model/results/run.json"))
                    .containsPattern("\"weights\"\\s*:\\s*\\{[^}]*\"my-model\"\\s*:\\s*0\\.\\d*[1-9]");

            tutorial.follow("Write your own method");
            assertThat(nested(author.path("my-model/target/my-model-0.1.0.jar")))
                    .containsExactly("META-INF/lib/org.apache.commons.commons-math3-3.6.1.jar");
            assertMediansOfThree(author.table("my-model/results-median/backtest.csv"));

            tutorial.follow("Remove it");
            assertThat(author.run("validate", "my-model/compare.yaml").expect(2).err())
                    .contains("no estimator 'my-model'");
            assertThat(tutorial.rest()).isEmpty();
        }
    }

    private static Workspace withOnPath(Maven maven, Workspace author) throws IOException {
        String words = maven.command().stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
        Path script = author.write("tools/mvn", "#!/bin/sh\nexec " + words + " \"$@\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        String path = String.join(
                File.pathSeparator,
                script.getParent().toString(),
                distribution.resolve("bin").toString(),
                System.getenv("PATH"));
        return Maven.brisk(author).with("PATH", path);
    }

    private static void assertBacktestAndBands(Workspace author) throws IOException {
        Table backtest = author.table("my-model/results/backtest.csv");
        Table mine = backtest.where("model", "my-model");
        assertThat(mine.rows()).hasSize(20 * 24);
        assertThat(squaredError(mine, 0)).isLessThan(squaredError(backtest.where("model", "naive"), 0));
        double[] actual = mine.numbers("actual");
        double[] lower = mine.numbers("lower80");
        double[] upper = mine.numbers("upper80");
        long covered = IntStream.range(0, actual.length)
                .filter(i -> lower[i] <= actual[i] && actual[i] <= upper[i])
                .count();
        assertThat(covered / (double) actual.length).isCloseTo(0.8, within(0.15));
    }

    /** The simulated curves revert to a fixed mean, which the longest memory estimates best. */
    private static void assertTuning(Workspace author) throws IOException, InterruptedException {
        author.write("fixed.yaml", """
                data: { use: arh-fourier, with: { curves: 120, points: 24 } }
                models: [{ use: my-model, with: { memory: 30 } }]
                """);
        author.run("run", "fixed.yaml", "--out", "fixed").expect(0);
        assertThat(author.table("my-model/results/forecast.csv")
                        .where("model", "my-model")
                        .column("forecast"))
                .isEqualTo(author.table("fixed/forecast.csv").column("forecast"));
    }

    private static void assertUpdating(Workspace author) throws IOException {
        Table plain = author.table("my-model/results/backtest.csv").where("model", "my-model");
        Table updated = author.table("my-model/results-updated/backtest.csv").where("model", "my-model");
        assertThat(squaredError(updated, 12)).isLessThan(squaredError(plain, 12));
    }

    private static double squaredError(Table backtest, int firstPoint) {
        double[] index = backtest.numbers("index");
        double[] actual = backtest.numbers("actual");
        double[] forecast = backtest.numbers("forecast");
        return IntStream.range(0, index.length)
                .filter(i -> index[i] >= firstPoint)
                .mapToDouble(i -> Math.pow(actual[i] - forecast[i], 2))
                .average()
                .orElseThrow();
    }

    private static void assertMediansOfThree(Table backtest) {
        Table point = backtest.where("model", "my-model").where("index", "5");
        double[] actual = point.numbers("actual");
        assertThat(actual).hasSize(20);
        for (int t = 3; t < actual.length; t++) {
            double[] latest = Arrays.stream(actual, t - 3, t).sorted().toArray();
            assertThat(point.numbers("forecast")[t]).isEqualTo(latest[1]);
        }
    }

    private static List<String> nested(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
        }
    }

    /** The names are a Java keyword, the start of a name of the API, and no Java identifier. */
    @Test
    @EnabledIfSystemProperty(named = "curvecast.slow", matches = ".*")
    void theOtherKindsBuildUnderAwkwardNamesAfterTheyHaveMoved() throws Exception {
        Map<String, String> kinds = Map.of("class", "metric", "fitted", "transform", "3-d2", "source");
        Workspace author = author();
        Path moved = Files.createDirectory(folder.resolve(AWKWARD));
        for (String name : kinds.keySet()) {
            author.run("plugins", "new", name, "--kind", kinds.get(name)).expect(0);
            Files.move(author.path(name), moved.resolve(name));
        }
        Path pom = moved.resolve("fitted/pom.xml");
        Files.writeString(pom, Files.readString(pom).replace("<version>0.1.0<", "<version>1.0-SNAPSHOT<"));
        Tutorial.addDependency(pom, """
                <dependency>
                  <groupId>org.curvecast</groupId>
                  <artifactId>curvecast-numerics</artifactId>
                  <version>${curvecast.version}</version>
                </dependency>
                """);
        Files.writeString(moved.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>all</artifactId><version>1</version><packaging>pom</packaging>
                  <modules><module>class</module><module>fitted</module><module>3-d2</module></modules>
                </project>
                """);

        try (Maven maven = Maven.in(folder.resolve("maven"))) {
            assertThat(maven.build(moved, "verify").out()).doesNotContain("[WARNING]");
        }

        assertThat(nested(moved.resolve("fitted/target/fitted-1.0-SNAPSHOT.jar")))
                .anyMatch(name -> name.contains("curvecast-numerics"))
                .anyMatch(name -> name.contains("ejml-core"))
                .noneMatch(name -> name.contains("curvecast-api"));
        for (String name : kinds.keySet()) {
            Path target = moved.resolve(name).resolve("target");
            Path jar = Distribution.files(target, "*.jar").get(0);
            assertThat(ModuleFinder.of(jar).findAll())
                    .singleElement()
                    .matches(module -> !module.descriptor().isAutomatic());
            author.run("plugins", "check", jar).expect(0);
            author.run("run", target.resolveSibling("pipeline.yaml"), "--plugins", target)
                    .expect(0);
        }
    }

    @Test
    void anApplicationGetsTheLibraryAndThePluginsFromTheRepository() throws Exception {
        Path repository = distribution.resolve("repository");
        Path version = Distribution.files(repository.resolve("org/curvecast/curvecast"), "*")
                .get(0);
        // A plain link spares the URL its escapes.
        Files.createSymbolicLink(folder.resolve("repository"), repository);
        author().write("pom.xml", """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>example</groupId><artifactId>app</artifactId><version>1</version>
                  <dependencies><dependency>
                    <groupId>org.curvecast</groupId><artifactId>curvecast</artifactId><version>%s</version>
                  </dependency></dependencies>
                  <repositories><repository>
                    <id>curvecast</id><url>${project.baseUri}repository</url>
                  </repository></repositories>
                </project>
                """.formatted(version.getFileName()));

        try (Maven maven = Maven.in(folder.resolve("maven"))) {
            String goal = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:list";
            assertThat(maven.build(folder, "--strict-checksums", goal).out())
                    .contains("curvecast-engine:jar", "curvecast-api:jar", "curvecast-arh:jar")
                    .doesNotContain("curvecast-fixtures", "junit", "[WARNING]");
        } finally {
            Files.delete(folder.resolve("repository"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "My Model", "trailing-", "../outside"})
    void aBadNameIsRefusedAndNothingIsMade(String name) throws Exception {
        assertThat(author().run("plugins", "new", name).expect(2).err())
                .contains("'" + name + "' cannot name a plugin", "lower-case");
        assertThat(folder).isDirectoryNotContaining(file -> Files.exists(file.resolve("pom.xml")));
    }

    @Test
    void aTakenNameAnExistingFolderAndAnUnknownKindAreRefused() throws Exception {
        Workspace author = author();
        author.write("mine/notes.txt", "Keep me");

        assertThat(author.run("plugins", "new", "mine").expect(2).err()).contains("mine: This exists already");
        assertThat(author.run("plugins", "new", "rmse").expect(2).err()).contains("'rmse' is taken by the metric");
        assertThat(author.run("plugins", "new", "curvecast-arh").expect(2).err())
                .contains("taken by the plugin");
        assertThat(author.run("plugins", "new", "x", "--kind", "metrik")
                        .expect(2)
                        .err())
                .contains("Did you mean 'metric'?");
        assertThat(author.contents("mine")).isEqualTo(Map.of("notes.txt", "Keep me"));
        assertThat(author.path("rmse")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"api", "registry", "engine", "numerics", "testkit"})
    void theArchiveHasSourcesAndJavadoc(String library) throws IOException {
        Path version = Distribution.files(distribution.resolve("repository/org/curvecast/curvecast-" + library), "*")
                .get(0);
        for (Map.Entry<String, String> ending :
                Map.of("sources", ".java", "javadoc", "/package-summary.html").entrySet()) {
            Path jar =
                    Distribution.files(version, "*-" + ending.getKey() + ".jar").get(0);
            try (JarFile file = new JarFile(jar.toFile())) {
                assertThat(file.stream()).anyMatch(entry -> entry.getName().endsWith(ending.getValue()));
            }
            assertThat(jar.resolveSibling(jar.getFileName() + ".sha1")).isNotEmptyFile();
        }
    }
}

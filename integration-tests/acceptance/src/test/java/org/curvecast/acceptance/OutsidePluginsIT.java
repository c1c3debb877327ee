package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.fixtures.PluginJar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jars that were built outside the reactor and dropped into a folder. */
class OutsidePluginsIT {
    @TempDir
    static Path jars;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildPluginsOnTwoVersionsOfOneLibrary() {
        for (int version = 1; version <= 2; version++) {
            Path library = new PluginJar()
                    .source("package lib; public class Level { public static double get() { return " + version
                            + "; } }")
                    .write(jars.resolve("libraries/level-" + version + ".jar"));
            OutsideEstimator.named("flat-" + version, "return lib.Level.get();")
                    .library(library)
                    .write(jars.resolve("plugins/flat-" + version + ".jar"));
        }
    }

    @ParameterizedTest
    @CsvSource({"jpms, module path", "jpms, class path", "felix, module path", "felix, class path"})
    void eachPluginRunsOnItsOwnVersionOfALibrary(String host, String runtime) throws Exception {
        Workspace user = runtime.equals("class path") ? Workspace.in(folder).onClassPath() : Workspace.in(folder);
        user.write("p.yaml", """
                data: { use: arh-fourier, with: { curves: 40, points: 8 } }
                models: [flat-1, flat-2, arh]
                """);

        user.run("run", "p.yaml", "--out", "out", "--host", host, "--plugins", jars.resolve("plugins"))
                .expect(0);

        Table forecast = user.table("out/forecast.csv");
        assertThat(forecast.where("model", "flat-1").numbers("forecast"))
                .hasSize(8)
                .containsOnly(1);
        assertThat(forecast.where("model", "flat-2").numbers("forecast"))
                .hasSize(8)
                .containsOnly(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jpms", "felix"})
    void faultyJarsAreNamedAndTheOthersLoad(String host) throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("home/plugins/corrupt.jar", "Half a download");
        Files.copy(jars.resolve("plugins/flat-1.jar"), user.path("home/plugins/flat-1.jar"));
        OutsideEstimator.named("future", "return 0;")
                .header("Curvecast-Api", "99.0.0")
                .write(user.path("home/plugins/future.jar"));
        OutsideEstimator.named("naive", "return 0;").write(user.path("home/plugins/second-naive.jar"));

        Outcome list = user.run("plugins", "list", "--host", host).expect(0);

        assertThat(list.err().lines())
                .anySatisfy(line -> assertThat(line).contains("corrupt.jar"))
                .anySatisfy(line -> assertThat(line).contains("future.jar", "99.0"))
                .anySatisfy(line -> assertThat(line).contains("second-naive.jar", "curvecast-baselines", "'naive'"));
        assertThat(list.out())
                .contains(" flat-1 ", " arh ", " seasonal-naive ", " rmse ")
                .doesNotContain("future");
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Estimators in Python and R, made and used as an author would. */
class ScriptsIT {
    private static final String DATA = "data: { use: arh-fourier, with: { curves: 40, points: 6 } }\n";

    @TempDir
    Path folder;

    /** Returns the first of some interpreters that runs a line. Without one the test is skipped, or fails in CI. */
    private static String interpreter(String flag, String line, String... names) throws InterruptedException {
        for (String name : names) {
            try {
                if (new ProcessBuilder(name, flag, line)
                                .redirectErrorStream(true)
                                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                                .start()
                                .waitFor()
                        == 0) {
                    return name;
                }
            } catch (IOException ignored) {
                // It is not installed.
            }
        }
        assertThat(System.getenv("CI")).as(names[0] + " cannot run: " + line).isNotEqualTo("true");
        assumeTrue(false, names[0] + " cannot run: " + line);
        return "";
    }

    private Workspace user(String language) throws InterruptedException {
        return language.equals("r")
                ? Workspace.in(folder)
                        .with(
                                "CURVECAST_RSCRIPT",
                                interpreter("-e", "stopifnot(nzchar(system.file(package = 'forecast')))", "Rscript"))
                : Workspace.in(folder)
                        .with("CURVECAST_PYTHON", interpreter("-c", "import sklearn", "/usr/bin/python3", "python3"));
    }

    private static void pack(Workspace user, String name, String file, String script) throws Exception {
        user.write(
                name + "/plugin.properties",
                "name = " + name + "\nsummary = A test.\ntimeout = " + (name.equals("hangs") ? 3 : 100));
        user.write(name + "/" + file, script);
        user.run("plugins", "pack", name).expect(0);
        Files.move(
                user.path(name + "/target/" + name + "-1.0.0.jar"),
                Files.createDirectories(user.path("jars")).resolve(name + ".jar"));
    }

    private static void copyExample(Workspace user, String name, String script) throws Exception {
        for (String file : List.of(script, "plugin.properties")) {
            user.write(
                    name + "/" + file,
                    Files.readString(Distribution.example(name).resolve(file)));
        }
        user.run("plugins", "pack", name).expect(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "r"})
    void aNewProjectIsRankedInThreeCommandsPassesTheCheckAndIsSaved(String language) throws Exception {
        Workspace user = user(language);
        user.run("plugins", "new", "mine", "--language", language).expect(0);
        user.run("plugins", "pack", "mine").expect(0);

        assertThat(user.run("run", "mine/pipeline.yaml", "--plugins", "mine/target", "--out", "out")
                        .expect(0)
                        .out())
                .containsPattern("\\d +mine ");
        assertThat(user.run("plugins", "install", "mine/target/mine-1.0.0.jar")
                        .expect(0)
                        .err())
                .doesNotContain("module-info");
        user.write("two.csv", "day,a,b\n1,0,10\n2,4,30\n");
        user.write("p.yaml", "data: { file: two.csv, curve: row }\nmodels: [mine]\nforecast: { horizon: 2 }");
        user.run("fit", "p.yaml", "--save", "m.model").expect(0);
        // The mean is 2 and 20, and half of the last curve's departure is left after each step.
        assertThat(user.run("predict", "m.model", "two.csv", "--host", "felix")
                        .expect(0)
                        .table()
                        .numbers("forecast"))
                .containsExactly(3, 25, 2.5, 22.5);
    }

    @Test
    void eachFaultyScriptFailsAloneWithItsCauseAndLeavesNoProcess() throws Exception {
        Workspace user = user("python")
                .with("CURVECAST_RSCRIPT", interpreter("-e", "1", "Rscript"))
                .with("JAVA_OPTS", Workspace.BRIEF_JVM + " -Djava.io.tmpdir=" + folder);
        String fit = "import os, sys, time\ndef fit(curves, context):\n    ";
        pack(user, "raises", "estimator.py", fit + "return 1 / 0\n");
        pack(user, "exits", "estimator.py", fit + "print('bye', flush=True); os._exit(7)\n");
        pack(user, "hangs", "estimator.py", fit + "time.sleep(1000)\n");
        pack(user, "lacks", "estimator.py", "import no_such_package\n");
        pack(
                user,
                "rubbish",
                "estimator.py",
                fit + "os.write(1, bytes(range(256))); return {}\ndef predict(*all): return 'rubbish'\n");
        pack(user, "stops", "estimator.R", "fit <- function(curves, context) {\n  x <- 1\n  stop('no luck')\n}\n");
        user.write("p.yaml", DATA + "models: [raises, exits, hangs, lacks, rubbish, stops, mean]");

        assertThat(user.run("run", "p.yaml", "--plugins", "jars", "--out", "out")
                        .expect(3)
                        .err())
                .contains(
                        "estimator.py:3: ZeroDivisionError",
                        "status 7, after printing: bye",
                        "no answer within 3.0 seconds",
                        "package 'no_such_package'",
                        "predict returned text",
                        "estimator.R:3: no luck");
        assertThat(user.table("out/forecast.csv").column("model")).containsOnly("mean");
        assertThat(ProcessHandle.allProcesses())
                .noneMatch(process -> process.info().commandLine().orElse("").contains(folder + "/curvecast-script"));
        assertThat(user.with("CURVECAST_PYTHON", "no-python")
                        .run("run", "p.yaml", "--plugins", "jars", "--set", "models=[raises, mean]")
                        .expect(3)
                        .err())
                .contains("interpreter 'no-python'", "CURVECAST_PYTHON");
    }

    @Test
    void theStlfExampleGivesWhatRItselfGives() throws Exception {
        Workspace user = user("r");
        copyExample(user, "stlf", "estimator.R");
        Path data = Distribution.example("elnino.csv");
        user.write(
                "own.R",
                "x <- tail(as.matrix(read.csv(commandArgs(TRUE)[1])[, -1]), 56)\n"
                        + "cat('forecast', sprintf('%.12f', forecast::stlf(ts(c(t(x)), frequency = 12), h = 24)$mean), sep = '\\n')");

        assertThat(user.run(
                                "forecast",
                                data,
                                "--model",
                                "stlf",
                                "--plugins",
                                "stlf/target",
                                "--horizon",
                                2,
                                "--set",
                                "forecast.levels=[]")
                        .expect(0)
                        .table()
                        .numbers("forecast"))
                .containsExactly(
                        user.starting("Rscript")
                                .run("own.R", data)
                                .expect(0)
                                .table()
                                .numbers("forecast"),
                        within(1e-9));
    }

    @Test
    void theScikitLearnExampleContinuesAnAutoregression() throws Exception {
        Workspace user = user("python");
        copyExample(user, "sklearn-ridge", "estimator.py");
        user.write("halves.csv", "day,a,b\n1,64,32\n2,32,16\n3,16,8\n4,8,4\n");

        assertThat(user.run(
                                "forecast",
                                "halves.csv",
                                "--curve",
                                "row",
                                "--model",
                                "sklearn-ridge",
                                "--plugins",
                                "sklearn-ridge/target",
                                "--set",
                                "models.0.with.penalty=1e-9")
                        .expect(0)
                        .table()
                        .numbers("forecast"))
                .containsExactly(new double[] {4, 2}, within(1e-5));
    }
}

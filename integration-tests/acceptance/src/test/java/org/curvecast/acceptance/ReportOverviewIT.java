package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.acceptance.ReportReader.DESKTOP;
import static org.curvecast.acceptance.ReportReader.MARKUP;
import static org.curvecast.acceptance.ReportReader.PHONE;
import static org.curvecast.acceptance.ReportReader.assertShows;
import static org.curvecast.acceptance.ReportReader.assertViewerShows;
import static org.curvecast.acceptance.ReportReader.held;
import static org.curvecast.acceptance.ReportReader.time;

import java.io.File;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads the overview of fifteen meters and their total in a browser. */
class ReportOverviewIT {
    private static final String WORST = MARKUP + "'s";

    @TempDir
    static Path folder;

    private static Workspace user;

    private final Browser browser = ReportReader.browser();

    @BeforeAll
    static void run() throws Exception {
        user = Workspace.in(folder);
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("meter,time,load\n");
        for (int meter = 0; meter < 15; meter++) {
            for (int i = 0; i < 160; i++) {
                // The mean suits noise, and is far behind the last curve on the one series that climbs.
                double load = 100 + (meter == 7 ? i / 100.0 : random.nextGaussian());
                csv.append((meter == 7 ? WORST : "m" + meter) + "," + time(i) + "," + load + "\n");
            }
        }
        user.write("meters.csv", csv.toString());
        user.write("p.yaml", """
                data: { file: meters.csv, series: meter, curve: day }
                models: [naive, mean]
                totals: { reconcile: bottom-up }
                """);
        user.run("run", "p.yaml", "--out", "out").expect(0);
    }

    @Test
    void itShowsTheTotalTheCoverageAndTheWorstWithTheirNamesAsText() throws Exception {
        ReportReader.open(user.path("out/report.html"), PHONE);
        Table backtest = user.table("out/backtest.csv").where("model", "mean");
        Table forecast = user.table("out/forecast.csv").where("model", "mean");

        assertThat(browser.find("#forecast .lead").getText())
                .startsWith("On Thursday 2022-02-10, “total” is expected to peak at 1,5");
        assertThat(browser.table("#forecast > .scroll").where("series", "total").numbers("total")[0])
                .isCloseTo(
                        DoubleStream.of(forecast.where("series", "total").numbers("forecast"))
                                .sum(),
                        within(5.0));
        assertThat(browser.table("#ranking > .scroll").column("model")).containsExactly("mean", "naive");
        assertThat(browser.table("#series").column("series")).hasSize(16).startsWith(WORST);
        assertThat(browser.numbers("#coverage").where("model", "mean").numbers("80% band held, %")[0])
                .isCloseTo(held(backtest), within(0.051));
        assertThat(browser.texts("#charts h4")).hasSize(12).startsWith(WORST);
        Table shown = browser.numbers("#charts");
        assertShows(
                shown.where("curve", "2022-02-09").column("upper95"),
                backtest.where("series", WORST).where("curve", "2022-02-09").column("upper95"));
        assertShows(
                shown.where("curve", "2022-02-10").column("forecast"),
                forecast.where("series", WORST).column("forecast"));
        assertThat(browser.texts("b")).isEmpty();
    }

    @Test
    void aNameOpensItsDetailWhichSurvivesAReload() throws Exception {
        browser.open(user.path("out/report.html"), DESKTOP);
        assertThat(browser.texts("#detail option")).hasSize(17);

        browser.click("#series .link", 0);
        assertThat(browser.value("document.activeElement.matches('#detail select')"))
                .isEqualTo("true");
        browser.pick("article [data-part=backtest]", "mean");
        browser.click("article [aria-label=Earlier]", 0);
        browser.reload();

        assertThat(browser.find("article h3").getText()).isEqualTo(WORST);
        assertViewerShows(
                "article [data-part=backtest]",
                user.table("out/backtest.csv")
                        .where("series", WORST)
                        .where("model", "mean")
                        .where("curve", "2022-02-08"));
        browser.pick("#detail", "m3");
        assertThat(browser.find("article .lead").getText()).contains("“m3” is expected to peak");
        assertThat(browser.texts("b")).isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void theCommandsOfTheOverviewAndOfOneSeriesRepeatThatSeriesAlone() throws Exception {
        Workspace shell = user.with(
                        "PATH", Distribution.FOLDER.resolve("bin") + File.pathSeparator + System.getenv("PATH"))
                .starting("sh", "-c");
        browser.open(user.path("out/report.html"), DESKTOP);
        shell.run(browser.texts("#detail > pre").get(0).replace("pipeline.yaml", "p.yaml") + " --out one")
                .expect(0);

        browser.open(user.path("one/report.html"), DESKTOP);
        user.write("again.yaml", browser.texts("#reproduce .code pre").get(0));
        shell.run(browser.texts("#reproduce > pre").get(0) + " --out again").expect(0);

        assertThat(user.table("again/backtest.csv"))
                .isEqualTo(user.table("out/backtest.csv").where("series", WORST));
    }
}

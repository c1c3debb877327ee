package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.acceptance.ReportReader.DESKTOP;
import static org.curvecast.acceptance.ReportReader.PHONE;
import static org.curvecast.acceptance.ReportReader.assertShows;
import static org.curvecast.acceptance.ReportReader.held;
import static org.curvecast.acceptance.ReportReader.time;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the report and the terminal say of a forecast that is made ahead of a hot Thursday. */
class ReportWordsIT {
    private static final int DAYS = 68;

    @TempDir
    static Path folder;

    private static Workspace user;
    private static Outcome piped;

    private final Browser browser = ReportReader.browser();

    /** The load is a daily shape, plus 10 on Thursdays and 2 for each degree. Thursdays have had 15 degrees; this one has 25. */
    @BeforeAll
    static void run() throws Exception {
        user = Workspace.in(folder);
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("time,load,heat\n");
        for (int i = 0; i < 4 * DAYS + 4; i++) {
            boolean thursday = time(i).getDayOfWeek() == DayOfWeek.THURSDAY;
            double heat = i >= 4 * DAYS ? 25 : thursday ? 15 : 15 + 4 * new Random(i / 4 * 7919L).nextGaussian();
            double load = 100 + (i % 4 == 2 ? 30 : 0) + (thursday ? 10 : 0) + 2 * heat + random.nextGaussian();
            csv.append(time(i) + "," + (i < 4 * DAYS - 3 ? load : "") + "," + heat + "\n");
        }
        user.write("load.csv", csv.toString());
        user.write("p.yaml", """
                data: { file: load.csv, value: load, covariates: [heat] }
                models: [ridge, naive]
                backtest: { test: 12, refit: never }
                forecast:
                  lead: 12h
                  errors: 30
                  summaries: [peak, peak-time, total]
                  scenarios: { usual: { heat: { set: 15 } } }
                """);
        piped = user.run("run", "p.yaml", "--out", "out").expect(0);
    }

    private static Table summary(String name) throws IOException {
        return user.table("out/summaries.csv").where("model", "ridge").where("summary", name);
    }

    private static void assertSays(String text, String verb, Table row) {
        Matcher said = Pattern.compile(verb + " ([\\d.,]+) \\(([\\d.,]+) to ([\\d.,]+)\\)")
                .matcher(text);
        assertThat(said.find()).as(text).isTrue();
        assertShows(
                List.of(said.group(1), said.group(2), said.group(3)),
                Stream.of("forecast", "lower80", "upper80")
                        .map(column -> row.column(column).get(0))
                        .toList());
    }

    @Test
    void theFirstScreenSaysAndMarksThePeakAndTheTotalWithHowSuchRangesHeldAndTheWarnings() throws Exception {
        ReportReader.open(user.path("out/report.html"), DESKTOP);
        String text = browser.find("#forecast").getText();

        assertThat(text)
                .contains("On Thursday 2022-03-10", ", at 12:00 (", "as of 2022-03-09 12:00")
                .doesNotContain("rmse");
        assertSays(text, "peak at", summary("peak").where("curve", "2022-03-10"));
        assertSays(text, "total", summary("total").where("curve", "2022-03-10"));
        for (Map.Entry<String, String> part : Map.of("peak", "the peak", "peak-time", "its time", "total", "the total")
                .entrySet()) {
            Table all = summary(part.getKey());
            double percent = held(new Table(all.header(), all.rows().subList(0, 12)));
            assertThat(text)
                    .contains(part.getValue() + " " + Math.round(0.12 * percent) + " times (" + Math.round(percent)
                            + "%)");
        }
        assertThat(browser.find("#forecast .warnings").getText()).contains("The values end at 2022-03-09 06:00");
        assertThat(Double.parseDouble(
                        browser.value("document.querySelector('#forecast .chart').getBoundingClientRect().bottom")))
                .isLessThan(Browser.HEIGHT);

        assertThat(String.join("\n", browser.texts("#forecast svg text")))
                .containsPattern("peak [\\d.]+ at 12:00\n(?s).*total [\\d.]+\n[\\d.]+ to");
        assertThat(Double.parseDouble(
                        browser.chart("#forecast", "option.series.find(series => series.id === 'peak').data[0][1]")))
                .isEqualTo(summary("peak").where("curve", "2022-03-10").numbers("forecast")[0]);
    }

    @Test
    void itSaysWhyAndDrawsTheCovariateAndTheScenario() throws Exception {
        ReportReader.open(user.path("out/report.html"), DESKTOP);
        Table forecast = user.table("out/forecast.csv").where("model", "ridge");
        Table atUsual = user.table("out/scenarios.csv").where("model", "ridge");
        double[] added = IntStream.range(0, 4)
                .mapToDouble(j -> forecast.numbers("forecast")[j] - atUsual.numbers("forecast")[j])
                .toArray();

        assertThat(browser.find("#why .lead").getText()).contains("above the usual Thursday");
        assertThat(browser.numbers("#why figure:first-child").numbers("usual Thursday"))
                .containsExactly(new double[] {140, 140, 170, 140}, within(1.5));
        assertThat(browser.find("#why li").getText())
                .startsWith("“heat” is 25, against a usual 15. It raises the mean by");
        assertThat(browser.numbers("#why figure:nth-child(2)").numbers("heat"))
                .containsExactly(added, within(0.01))
                .containsExactly(new double[] {20, 20, 20, 20}, within(6.0));
        assertThat(browser.numbers("#why .small").numbers("2022-03-10")).containsOnly(25);
        assertShows(browser.numbers("#scenarios").column("usual"), atUsual.column("forecast"));
    }

    @Test
    void aSavedModelSaysTheSameWithoutSummariesOrABacktest() throws Exception {
        user.run("fit", "p.yaml", "--model", "ridge", "--save", "m.model", "--set", "forecast.summaries=[]")
                .expect(0);
        user.run("predict", "m.model", "load.csv", "--out", "saved").expect(0);
        ReportReader.open(user.path("saved/report.html"), PHONE);

        assertSays(
                browser.find("#forecast .lead").getText(),
                "peak at",
                summary("peak").where("curve", "2022-03-10"));
        assertThat(browser.texts("main").get(0))
                .contains("Without a backtest, nothing here says", "It raises the mean by");
    }

    /** The program {@code script} gives a command a terminal. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalGetsTheHeadlineAndAChartAndAPipeNeither() throws Exception {
        String shown = user.with("TERM", "xterm")
                .with("COMMAND", Distribution.FOLDER.resolve("bin/curvecast"))
                .starting("script", "-qec", "\"$COMMAND\" run p.yaml --out shown 2>errors", "typescript")
                .run()
                .expect(0)
                .out()
                .replace("\r", "");

        assertSays(shown.replace('\n', ' '), "peak at", summary("peak").where("curve", "2022-03-10"));
        // The peak is the third of four points, which have 16 columns each.
        assertThat(shown.lines().filter(line -> line.contains("█")).findFirst().orElseThrow())
                .matches(".*[│┤] {32}█{16}");
        assertThat(shown).contains("00:00           06:00           12:00").endsWith(piped.out());
        assertThat(piped.out()).startsWith("load: scores").matches("[\\n -~]*");
    }
}

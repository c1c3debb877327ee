package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.acceptance.ReportReader.DESKTOP;
import static org.curvecast.acceptance.ReportReader.MARKUP;
import static org.curvecast.acceptance.ReportReader.PHONE;
import static org.curvecast.acceptance.ReportReader.assertShows;
import static org.curvecast.acceptance.ReportReader.assertViewerShows;
import static org.curvecast.acceptance.ReportReader.rmse;
import static org.curvecast.acceptance.ReportReader.time;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.curvecast.fixtures.PluginJar;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** Reads the report of each kind of run in a browser, and compares it with the tables. */
class ReportIT {
    private static final String SHOWING = """
            package acme;

            import java.util.*;
            import org.curvecast.api.*;

            public final class Offer implements Plugin {
                public List<Estimator> estimators() {
                    return List.of(new Flat("showing"), new Flat("blind"), new Flat("broken"));
                }

                record Flat(String name) implements Estimator, Predictor {
                    public String summary() { return "Forecasts 0."; }
                    public Predictor restore(State state) { return this; }
                    public State state() { return State.empty(); }
                    public Predictor fit(FitRequest request) { return this; }

                    public double[][] forecast(ForecastRequest request) {
                        if (name.equals("broken")) throw new IllegalStateException("</script><b>x broke");
                        return new double[request.horizon()][request.history().grid().size()];
                    }

                    public List<View> views() {
                        if (name.equals("blind")) throw new IllegalStateException("no views today");
                        String x = "</script><b>x";
                        double[][] row = {{1, Double.NaN, -3}};
                        return List.of(
                                View.curves(x, Grid.even(3), List.of(x), row).withCaption(x).withAxes(x, x),
                                View.series(x, new double[] {1, 2, 4}, List.of(x), row),
                                View.bars(x, List.of(x), new double[] {2}),
                                View.matrix(x, List.of(x), List.of(x, "b", "c"), row),
                                View.operator(x, new double[][] {{1, 2}, {3, 4}}));
                    }
                }
            }
            """;

    private final Browser browser = ReportReader.browser();
    private Workspace user;

    @BeforeEach
    void start(@TempDir Path folder) {
        user = Workspace.in(folder);
    }

    /** Writes 400 and a half days of four readings, with a gap of one point and one of a whole day. */
    private void writeDays(String column, double noise) throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("time," + column + "\n");
        for (int i = 0; i < 1602; i++) {
            double value = 50 + noise * (3 * Math.sin(i * Math.PI / 2) + random.nextGaussian());
            boolean gap = i == 1593 || i / 4 == 396;
            csv.append(time(i) + "," + (gap ? "" : value) + "\n");
        }
        user.write("days.csv", csv.toString());
    }

    private void runAndOpen(String descriptor, int status, int width) throws Exception {
        user.write("p.yaml", descriptor);
        Files.createDirectories(user.path("jars"));
        user.run("run", "p.yaml", "--out", "out", "--plugins", "jars").expect(status);
        ReportReader.open(user.path("out/report.html"), width);
    }

    @Test
    void thePageShowsTheNumbersOfTheTablesForWhateverIsPicked() throws Exception {
        Files.copy(Distribution.FOLDER.resolve("examples/elnino.csv"), user.path("elnino.csv"));
        runAndOpen("""
                data: { file: elnino.csv, curve: row }
                models: [arh, naive, mean]
                backtest: { test: 12, metrics: [rmse, coverage] }
                """, 0, DESKTOP);

        assertThat(browser.texts("nav a"))
                .containsExactly(
                        "Forecast",
                        "Why",
                        "Ranking",
                        "Backtest",
                        "Errors",
                        "Data",
                        "Models",
                        "Structure",
                        "Tests",
                        "Reproduce");
        assertThat(browser.find("#forecast .lead").getText())
                .matches("In 2011, .* peak at [\\d.]+ \\(.*\\), in MAR \\(.* Its 12 values total .*");
        assertThat(browser.find("#why .lead").getText()).contains("the usual year");
        assertThat(browser.find("#ranking .lead").getText()).startsWith("Of 3 models, “mean” did best");
        assertThat(browser.texts("#forecast svg text")).contains("2010", "2011", "JAN");
        browser.find("#backtest input").sendKeys(Keys.HOME);
        Table ranking = browser.table("#ranking");
        Table backtest = user.table("out/backtest.csv");
        for (String model : List.of("mean", "arh", "naive")) {
            Table scores = user.table("out/scores.csv").where("model", model);
            assertShows(
                    ranking.where("model", model).column("rmse"),
                    scores.where("metric", "rmse").column("value"));
            assertThat(Double.parseDouble(chartValues("#errors .coverage", 0)
                            .get(ranking.column("model").indexOf(model))))
                    .isCloseTo(100 * scores.where("metric", "coverage80").numbers("value")[0], within(0.051));
            browser.pick("#forecast", model);
            assertViewerShows("#forecast", user.table("out/forecast.csv").where("model", model));
            browser.pick("#backtest", model);
            assertViewerShows("#backtest", backtest.where("model", model).where("curve", "1999"));
        }
        browser.click("#backtest [aria-label=Later]", 0);
        assertViewerShows("#backtest", backtest.where("model", "naive").where("curve", "2000"));
        browser.find("#backtest input").sendKeys(Keys.END);
        assertViewerShows("#backtest", backtest.where("model", "naive").where("curve", "2010"));
        assertShows(
                chartValues("#errors figure:nth-child(1)", 1).subList(0, 1),
                List.of(rmse(backtest.where("model", "mean").where("index", "0"))));
        assertShows(
                chartValues("#backtest .errors", 1).subList(0, 1),
                List.of(rmse(backtest.where("model", "mean").where("curve", "1999"))));
        assertThat(browser.console()).isEmpty();
    }

    /** Returns one coordinate of each point of a figure's first series. */
    private List<String> chartValues(String figure, int axis) {
        return browser.strings("""
                return echarts.getInstanceByDom(document.querySelector(arguments[0] + ' .chart')).getOption()
                    .series[0].data.map(point => (point.value ?? point)[arguments[1]])
                """, figure, axis);
    }

    @Test
    void markupStaysTextAndAFaultyModelOrViewCostsNothingElse() throws Exception {
        writeDays(MARKUP, 1);
        Files.createDirectories(user.path("jars"));
        new PluginJar().source(SHOWING).provider("acme.Offer").module("acme").write(user.path("jars/acme.jar"));
        runAndOpen("""
                data: { file: days.csv }
                models: [{ use: naive, name: '</script><b>x' }, showing, blind, broken]
                backtest: { test: 10 }
                """, 3, DESKTOP);

        assertThat(browser.find("header").getText()).contains(MARKUP + ": 400 curves");
        assertThat(browser.texts("#forecast svg text")).contains(MARKUP);
        assertThat(browser.find("#forecast .lead").getText())
                .contains("has most likely peaked already", "at 06:00.", "2 are already observed");
        assertThat(browser.texts("#forecast option")).contains(MARKUP);
        assertThat(browser.table("#ranking").column("model")).contains(MARKUP, "broken (failed)");
        assertThat(browser.find("#ranking li").getText()).contains(MARKUP + " broke");
        assertThat(browser.texts("#models h4")).hasSize(5).containsOnly(MARKUP);
        assertThat(browser.find("#models").getText()).contains("no views today");
        assertThat(browser.find("#data").getText()).contains("lacks 1 whole curve", "Red dots");
        assertThat(browser.strings("""
                        return [...document.querySelectorAll('.errors .chart, #errors .lines .chart, #models .chart')].map(box => {
                          echarts.getInstanceByDom(box).dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0});
                          return box.querySelector('strong').parentNode.textContent;
                        })
                        """).subList(0, 6)).allMatch(tip -> tip.contains(MARKUP));
        assertThat(browser.strings("""
                        const box = document.querySelector('#backtest .chart');
                        echarts.getInstanceByDom(box).dispatchAction({type: 'showTip', x: 500, y: 100});
                        return [box.querySelector('strong').parentNode.textContent];
                        """).get(0)).contains("2023-02-04", "observed: ", MARKUP + ": ", "95% band: ");
        browser.pick("#forecast", MARKUP);
        Table begun =
                assertViewerShows("#forecast", user.table("out/forecast.csv").where("model", MARKUP));
        assertShows(
                begun.column("actual"),
                List.of(
                        user.table("days.csv").column(MARKUP).get(1600),
                        user.table("days.csv").column(MARKUP).get(1601),
                        "",
                        ""));
        assertThat(browser.texts("b")).isEmpty();
        assertThat(browser.console()).isEmpty();
        assertThat(user.table("out/forecast.csv").column("model")).contains("blind");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1     | curve: day   | { test: 0 }                    | { levels: [] }          | There are no ranges
            1     | curve: month | { test: 3 }                    | { horizon: 2 }          | the usual month
            1e-9  | curve: day   | { test: 9, horizon: 3, observed: 1 } | { horizon: 3, bands: simultaneous } | Steps ahead
            0     | curve: week  | { scheme: leave-one-out }      | {}                      | tied with.*Fit by fit
            """)
    void everyKindOfRunFitsAPhone(double noise, String data, String backtest, String forecast, String phrase)
            throws Exception {
        writeDays("load", noise);
        runAndOpen(
                "{ data: { file: days.csv, %s }, models: [mean, naive], backtest: %s, forecast: %s }"
                        .formatted(data, backtest, forecast),
                0,
                PHONE);

        assertThat(browser.texts("main").get(0)).containsPattern("(?s)" + phrase);
        browser.pick("#forecast", "mean");
        assertViewerShows("#forecast", user.table("out/forecast.csv").where("model", "mean"));
    }

    @Test
    void longCurvesAreThinnedAndATransformedScaleIsNamed() throws Exception {
        runAndOpen("""
                data: { use: arh-fourier, with: { curves: 90, points: 1000 } }
                transforms: [difference]
                models: [mean]
                backtest: { test: 4, scale: transformed }
                """, 0, DESKTOP);

        assertThat(browser.find("#ranking .lead").getText()).contains("the only model");
        assertThat(browser.find("#data").getText()).contains("Of the 90 curves", "Of the 1000 points");
        assertThat(browser.texts("#backtest svg text")).anyMatch(text -> text.endsWith(", transformed"));
    }

    @Test
    void fiveModelsOverAYearOfVictoriaKeepEveryOriginWithinFiveMegabytes() throws Exception {
        runAndOpen("""
                data: { file: '%s', value: demand, curve: day }
                models: [arh, naive, seasonal-naive, mean, { use: arh, name: arh3, with: { components: 3 } }]
                backtest: { test: 365, refit: never }
                forecast: { errors: 60 }
                """.formatted(Shared.file("data/electricity-victoria.csv")), 0, DESKTOP);

        assertThat(Files.size(user.path("out/report.html"))).isLessThan(5_000_000);
        assertThat(browser.find("#backtest input").getDomAttribute("max")).isEqualTo("364");
        browser.pick("#backtest", "arh3");
        browser.find("#backtest input").sendKeys(Keys.END);
        assertViewerShows(
                "#backtest",
                user.table("out/backtest.csv").where("model", "arh3").where("curve", "2014-12-31"));
    }
}

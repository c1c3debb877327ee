package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.acceptance.ReportReader.DESKTOP;
import static org.curvecast.acceptance.ReportReader.MARKUP;
import static org.curvecast.acceptance.ReportReader.PHONE;
import static org.curvecast.acceptance.ReportReader.assertShows;
import static org.curvecast.acceptance.ReportReader.rmse;
import static org.curvecast.acceptance.ReportReader.time;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the report of a year's backtest with the mouse and the keyboard, in other colours, on a phone and on paper. */
class ReportControlsIT {
    private static final String SERIES = "=1+1";
    private static final String MODEL = "@" + MARKUP;
    private static final String SECOND = "the-same-day-of-the-week-before-as-it-was";
    private static final String ODD_DAY = "2022-07-20";

    @TempDir
    static Path folder;

    private static Workspace user;

    private final Browser browser = ReportReader.browser();

    @BeforeAll
    static void run() throws Exception {
        user = Workspace.in(folder);
        Random random = new Random(1);
        user.write(
                "days.csv",
                IntStream.range(0, 1600)
                        .mapToObj(i -> time(i) + ","
                                + (50
                                        + 3 * Math.sin(i * Math.PI / 2)
                                        + random.nextGaussian()
                                        + (i / 4 == 200 ? 20 : 0)))
                        .collect(Collectors.joining("\n", "time," + SERIES + "\n", "\n")));
        user.write("p.yaml", """
                data: { file: days.csv, rescale: [1, 2] }
                models: [{ use: mean, name: '%s' }, naive, { use: seasonal-naive, name: %s }]
                backtest: { test: 365, horizon: 2, metrics: [rmse, mae, mape, smape, bias, mase, coverage, interval-score] }
                forecast: { errors: 30 }
                """.formatted(MODEL, SECOND));
        user.run("run", "p.yaml", "--out", "out").expect(0);
        ReportReader.open(user.path("out/report.html"), DESKTOP);
    }

    /** Drawing the page takes longer than most tests of it, so they share one, and each leaves it as it was. */
    @AfterEach
    void restoreThePage() {
        browser.value("(location.hash = 'forecast', document.querySelector('main').style = '')");
        browser.resize(DESKTOP);
        browser.emulate("screen", "light", "none");
        assertThat(browser.console()).isEmpty();
        assertThat(browser.texts("b")).isEmpty();
    }

    private String axis() {
        return browser.chart("#backtest", "[option.yAxis[0].min, option.yAxis[0].max].join()");
    }

    private String focus() {
        return browser.value("document.activeElement.ariaLabel ?? document.activeElement.tagName");
    }

    @Test
    void anErrorOpensItsSingleDayOnAFixedAxisAndTheViewSurvivesAReload() throws Exception {
        Table backtest = user.table("out/backtest.csv").where("step", "1");
        Table errors = browser.numbers("#backtest .errors");
        assertThat(errors.rows()).hasSize(365);
        assertShows(
                errors.where("curve", ODD_DAY).column(MODEL),
                List.of(rmse(backtest.where("model", "'" + MODEL).where("curve", ODD_DAY))));
        assertThat(browser.table(".worst").column("curve")).hasSize(10).startsWith(ODD_DAY);
        String fixed = axis();

        browser.click(".worst .link", 0);
        assertThat(browser.find("#backtest output").getText()).isEqualTo(ODD_DAY);
        assertThat(focus()).isEqualTo("Test curve");
        assertThat(axis()).isEqualTo(fixed);
        assertThat(browser.chart("#backtest", "option.series.filter(series => series.type === 'line').length"))
                .isEqualTo("4");

        String offset = browser.value("""
                (box => Math.round(echarts.getInstanceByDom(box).convertToPixel('grid', [100, 0])[0] - box.clientWidth / 2))(
                  document.querySelector('.errors .chart'))""");
        browser.click(".errors .chart", Integer.parseInt(offset));
        String day = errors.column("curve").get(100);
        assertThat(browser.find("#backtest output").getText()).isEqualTo(day);

        browser.pick("#backtest", "naive");
        browser.click("#backtest .legend button", 0);
        browser.click("nav a[href='#errors']", 0);
        browser.reload();
        assertThat(browser.find("#backtest output").getText()).isEqualTo(day);
        assertThat(axis()).isEqualTo(fixed);
        Table shown = browser.numbers("#backtest");
        assertThat(shown.column("model")).startsWith("naive").doesNotContain(MODEL);
        assertShows(
                shown.where("model", "naive").where("curve", day).column("forecast"),
                backtest.where("model", "naive").where("curve", day).column("forecast"));
        assertThat(browser.find(".worst h4").getText()).contains("of naive");
        assertThat(Double.parseDouble(browser.value("document.querySelector('#errors').getBoundingClientRect().top")))
                .isBetween(0.0, 100.0);
    }

    @Test
    void coverageIsShownAtEveryStepMetricsAreExplainedAndRescaledAxesSaySo() throws Exception {
        Table scores = user.table("out/scores.csv").where("model", "naive").where("metric", "coverage80");
        assertThat(DoubleStream.of(
                                browser.numbers("#errors figure:nth-child(4)").numbers("naive"))
                        .map(percent -> percent / 100)
                        .toArray())
                .hasSize(2)
                .containsExactly(scores.numbers("value"), within(0.00051));

        String text = browser.value("document.querySelector('main').innerText");
        assertThat(text.substring(text.indexOf("rmse"))
                        .lines()
                        .filter(line -> !line.isBlank())
                        .limit(2))
                .last()
                .asString()
                .startsWith("rmse Root mean squared error");
        assertThat(browser.texts("#ranking dt"))
                .containsExactlyElementsOf(user.table("out/scores.csv").column("metric").stream()
                        .distinct()
                        .toList());

        assertThat(browser.texts("#forecast svg text")).contains(SERIES + ", rescaled to run from 1 to 2");
        String fixed = axis();
        browser.click(".zoom input", 0);
        assertThat(axis()).isNotEqualTo(fixed);
        assertThat(browser.texts("#backtest svg text"))
                .anyMatch(label -> label.endsWith("axis rescaled to this curve"));
        browser.click("#errors .legend button", 0);
        assertThat(browser.texts("#errors svg text"))
                .anyMatch(label -> label.endsWith("axis rescaled to the lines shown"));
        browser.click("#errors .legend button", 0);
    }

    @Test
    void tablesAreSavedAndCopiedWithTheirSeriesAndModelAsTextAndChartsWithTitleAndLegend(@TempDir Path saved)
            throws Exception {
        assertThat(
                        browser.value(
                                "[...document.querySelectorAll('.scroll')].every(box => box.nextElementSibling.matches('.tools'))"))
                .isEqualTo("true");
        Table ranking = Table.of(Files.readString(browser.download("#ranking .save", saved.resolve("a"))));
        assertThat(ranking.column("series")).containsOnly("'" + SERIES);
        assertThat(ranking.column("model")).startsWith("'" + MODEL);
        assertThat(ranking.column("skill")).last().asString().matches("-\\d+%");

        browser.numbers("#errors");
        browser.click("#errors .copy", 0);
        Table copied = Table.of(browser.clipboard());
        assertThat(copied.header()).startsWith("series", "model", "Time of day");
        assertShows(
                copied.where("model", "naive")
                        .where("Time of day", "06:00")
                        .column(copied.header().get(3)),
                List.of(rmse(user.table("out/backtest.csv")
                        .where("model", "naive")
                        .where("step", "1")
                        .where("index", "1"))));

        browser.value("(save => saveDrawing = (drawing, words) => save(window.drawn = drawing, words))(saveDrawing)");
        BufferedImage image = ImageIO.read(
                browser.download("#errors .image", saved.resolve("b")).toFile());
        assertThat(browser.value("[...drawn.querySelectorAll('text')].map(text => text.textContent).join(' ')"))
                .startsWith("Along the curve " + SERIES + " " + MODEL + " " + SECOND + " naive");
        // The second model's orange is in the legend, above the chart, and in its line.
        int chartTop =
                image.getHeight() - 2 * browser.find("#errors .chart").getSize().getHeight();
        assertThat(image.getRGB(0, 0, image.getWidth(), chartTop - 40, null, 0, image.getWidth()))
                .contains(0xffd55e00);
        assertThat(image.getRGB(0, chartTop, image.getWidth(), image.getHeight() - chartTop, null, 0, image.getWidth()))
                .contains(0xffd55e00);
    }

    @Test
    void theKeyboardReachesEveryValueAndKeepsTheFocus() {
        assertThat(browser.value("""
                [...document.querySelectorAll('figure')].every(figure => {
                  const numbers = Object.assign(figure.querySelector('.numbers'), {open: true});
                  numbers.ontoggle();
                  const reached = figure.querySelector('.chart').tabIndex === 0 && numbers.firstChild.nextSibling.tabIndex === 0 && numbers.querySelector('td') !== null;
                  numbers.open = false;
                  return reached;
                })""")).isEqualTo("true");

        browser.find(".errors .chart").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        assertThat(browser.find(".errors .readout").getText()).startsWith("curve: 2022-02-06, " + MODEL + ": 0.");
        browser.press(Keys.ENTER);
        assertThat(browser.find("#backtest output").getText()).isEqualTo("2022-02-06");

        browser.find("#backtest [aria-label=Earlier]").sendKeys(Keys.ENTER, Keys.ENTER);
        assertThat(browser.find("#backtest output").getText()).isEqualTo("2022-02-05");
        assertThat(focus()).isEqualTo("Earlier");
        browser.find("#backtest .legend button:nth-child(2)").sendKeys(Keys.ENTER);
        assertThat(browser.value("document.activeElement.textContent + document.activeElement.ariaPressed"))
                .isEqualTo(SECOND + "false");
    }

    @Test
    void chartsFollowDarkAndForcedColours() {
        String observed = "option.series.find(series => series.id === 'observed').itemStyle.color";
        assertThat(browser.chart("#forecast", observed)).isEqualTo("rgb(28, 37, 48)");

        browser.emulate("screen", "dark", "none");
        assertThat(browser.value("getComputedStyle(document.body).backgroundColor"))
                .isEqualTo("rgb(20, 24, 29)");
        assertThat(browser.chart("#forecast", observed)).isEqualTo("rgb(230, 234, 239)");

        browser.emulate("screen", "dark", "active");
        assertThat(browser.chart("#forecast", observed)).isEqualTo("rgb(255, 255, 255)");
        assertThat(browser.chart("#forecast", "option.yAxis[0].axisLabel.color"))
                .isEqualTo("rgb(255, 255, 255)");
        assertThat(browser.value("getComputedStyle(document.querySelector('#forecast .key path')).stroke"))
                .isEqualTo("rgb(255, 255, 255)");
    }

    @Test
    void theRankingFitsADesktopAndKeepsSkillAndGapOnAPhone() {
        assertThat(
                        browser.strings(
                                "return [...document.querySelectorAll('#ranking .scroll')].map(box => box.scrollWidth <= box.clientWidth)"))
                .hasSizeGreaterThan(1)
                .containsOnly("true");

        browser.resize(PHONE);
        assertThat(browser.strings("""
                const box = document.querySelector('#ranking .scroll');
                return [...box.querySelectorAll('th')].filter(cell => cell.getBoundingClientRect().right <= box.getBoundingClientRect().right + 1)
                  .map(cell => cell.textContent)
                """)).startsWith("rank", "model", "rmse", "skill", "gap to leader");
    }

    /** Columns break by the same rules as pages do, and a script can see where. */
    @Test
    void inPrintAChartStaysWithItsHeadingWhateverTheHeightOfThePaper() {
        browser.emulate("print", "light", "none");

        assertThat(browser.strings("""
                const main = document.querySelector('main');
                const sheet = node => Math.floor((node.getBoundingClientRect().left - main.getBoundingClientRect().left) / 700);
                return [820, 910, 1000].flatMap(height => {
                  main.style = `width: 690px; height: ${height}px; columns: 690px; column-gap: 10px; column-fill: auto`;
                  return [...main.querySelectorAll('section:has(.chart), figure:has(h4)')]
                    .map(part => sheet(part.firstElementChild) === sheet(part.querySelector('.chart')) || `${height}: ${part.firstElementChild.textContent}`);
                })
                """)).hasSizeGreaterThan(30).containsOnly("true");
    }
}

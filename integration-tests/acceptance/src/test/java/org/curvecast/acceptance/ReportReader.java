package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the tests of the report share: one browser, the checks that every page must pass, and a file of days. */
final class ReportReader {
    static final int DESKTOP = 1200;
    static final int PHONE = 390;
    static final String MARKUP = "</script><b>x";

    private static Browser browser;

    private ReportReader() {}

    /** Returns the browser, which stays open until the tests end. */
    static synchronized Browser browser() {
        if (browser == null) {
            browser = Browser.start();
            Runtime.getRuntime().addShutdownHook(new Thread(browser::close));
        }
        return browser;
    }

    /** Opens a report, and checks that it is one quiet file that draws its charts within the screen's width. */
    static void open(Path report, int width) {
        browser().open(report, width);
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).singleElement().asString().endsWith("/report.html");
        // Axes alone would be a drawing too, so each chart must also have a series with data.
        assertThat(browser.strings("""
                return [...document.querySelectorAll('.chart')].map(box => box.querySelectorAll('svg path').length > 2
                  && !/NaN|undefined/.test(box.innerHTML)
                  && echarts.getInstanceByDom(box).getOption().series.some(series => series.data.length > 0))
                """)).hasSizeGreaterThanOrEqualTo(3).containsOnly("true");
        assertThat(browser.value("document.querySelector('main').innerText"))
                .doesNotContain("NaN", "undefined", "null");
        assertThat(browser.value("document.documentElement.scrollWidth <= innerWidth"))
                .isEqualTo("true");
    }

    /** Checks that numbers are those of a file, to the digits shown. */
    static void assertShows(List<String> shown, List<String> exact) {
        assertThat(shown).hasSameSizeAs(exact).isNotEmpty();
        for (int i = 0; i < shown.size(); i++) {
            if (exact.get(i).isEmpty()) {
                assertThat(shown.get(i)).isEmpty();
            } else {
                BigDecimal number = new BigDecimal(shown.get(i).replace(",", ""));
                assertThat(number.doubleValue())
                        .isCloseTo(
                                Double.parseDouble(exact.get(i)),
                                within(0.500001 * number.ulp().doubleValue()));
            }
        }
    }

    /** Checks a viewer's table, and the line that it draws, against rows of a CSV file, and returns those of the table. */
    static Table assertViewerShows(String section, Table csv) {
        Table all = browser.numbers(section).where("model", csv.column("model").get(0));
        int forecast = all.header().indexOf("forecast");
        Table shown = new Table(
                all.header(),
                all.rows().stream().filter(row -> !row.get(forecast).isEmpty()).toList());
        assertThat(shown.column("curve")).isEqualTo(csv.column("curve"));
        // The values and their bands follow the time, up to forecast.csv's column issued.
        csv.header().stream()
                .skip(csv.header().indexOf("time") + 1)
                .takeWhile(name -> !name.equals("issued"))
                .filter(column -> csv.column(column).stream().anyMatch(cell -> !cell.isEmpty()))
                .forEach(column -> assertShows(shown.column(column), csv.column(column)));
        String drawn = browser.chart(
                section,
                "option.series.find(series => series.id === 'forecast').data.map(point => point[1]).filter(value => value !== null).join()");
        // The line of a curve that has begun starts at its last observed point.
        int start = csv.header().contains("observed")
                ? Math.max(0, csv.column("observed").lastIndexOf("1"))
                : 0;
        assertThat(Stream.of(drawn.split(",")).mapToDouble(Double::parseDouble).toArray())
                .isEqualTo(Arrays.copyOfRange(
                        shown.numbers("forecast"), start, shown.rows().size()));
        return shown;
    }

    static String rmse(Table rows) {
        double[] actual = rows.numbers("actual");
        double[] forecast = rows.numbers("forecast");
        return Double.toString(Math.sqrt(IntStream.range(0, actual.length)
                .mapToDouble(i -> Math.pow(actual[i] - forecast[i], 2))
                .average()
                .orElseThrow()));
    }

    /** Returns the share of a file's rows whose 80% band holds what happened, in percent. */
    static double held(Table rows) {
        double[] actual = rows.numbers("actual");
        double[] lower = rows.numbers("lower80");
        double[] upper = rows.numbers("upper80");
        return 100.0
                * IntStream.range(0, actual.length)
                        .filter(i -> lower[i] <= actual[i] && actual[i] <= upper[i])
                        .count()
                / actual.length;
    }

    /** Returns the time of a point in a file that has four a day from Saturday 1 January 2022 on. */
    static LocalDateTime time(int point) {
        return LocalDate.of(2022, 1, 1).atStartOfDay().plusHours(6L * point);
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonthsIT {
    private static final String PIPELINE = """
            data: { file: air.csv, where: [station=south], value: dust, curve: month, fill: neighbours }
            models: [naive]
            backtest: { test: 3, metrics: [mae] }
            forecast: { horizon: 2, levels: [] }
            """;
    private static final LocalDate GAP = LocalDate.of(2023, 12, 10);

    @Test
    void forecastsAndScoresAreOnTheRealObservedDays(@TempDir Path folder) throws Exception {
        Workspace user = Workspace.in(folder);
        StringBuilder text = new StringBuilder("station,date,dust\n");
        for (LocalDate day : days("2023-01-01", "2024-01-01")) {
            text.append("north," + day + ",1\n");
            text.append("south," + day + "," + (day.equals(GAP) ? "NA" : dust(day)) + "\n");
        }
        user.write("air.csv", text.toString());
        user.write("p.yaml", PIPELINE);

        user.run("run", "p.yaml", "--out", "out").expect(0);

        assertThat(user.table("out/forecast.csv").column("time")).isEqualTo(texts(days("2024-01-01", "2024-03-01")));
        Table backtest = user.table("out/backtest.csv");
        List<LocalDate> tested = days("2023-10-01", "2024-01-01");
        assertThat(backtest.column("time")).isEqualTo(texts(tested));
        assertThat(backtest.column("actual").get(tested.indexOf(GAP))).isEmpty();
        // The month before has the same ramp, lower by twice its number less one.
        assertThat(backtest.numbers("forecast"))
                .containsExactly(
                        tested.stream()
                                .mapToDouble(day -> dust(day) - (2 * day.getMonthValue() - 1))
                                .toArray(),
                        within(1e-9));
        assertThat(user.table("out/scores.csv").numbers("value"))
                .containsExactly(new double[] {(31 * 19 + 30 * 21 + 30 * 23) / 91.0}, within(1e-9));
    }

    /** Rises by 60 over each month, from the square of the month's number. */
    private static double dust(LocalDate day) {
        return Math.pow(day.getMonthValue(), 2) + 60.0 * (day.getDayOfMonth() - 1) / (day.lengthOfMonth() - 1);
    }

    private static List<LocalDate> days(String from, String until) {
        return LocalDate.parse(from).datesUntil(LocalDate.parse(until)).toList();
    }

    private static List<String> texts(List<LocalDate> days) {
        return days.stream().map(LocalDate::toString).toList();
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Victoria's 14 January 2014, forecast at 10:00 on the 13th from values that arrive two hours late. */
class DayAheadLeakIT {
    private static final String CUTOFF = "2014-01-13T08";

    private static final String PIPELINE = """
            data: { file: data.csv, value: demand, covariates: [temperature, holiday], lagged: [echo], delay: 2h }
            models: [auto, ridge, kernel, seasonal-ar, arh, sfar, arbx, shape, stl-ets, fpca-ets, naive, seasonal-naive, mean, { use: ridge, name: logs, transforms: [log, smooth] }]
            backtest: { test: 2 }
            forecast: { lead: 14h, errors: 32 }
            """;

    @TempDir
    Path folder;

    @Test
    void aBacktestGivesTheForecastOfTheFileCutAtItsCutoffWhateverComesLater() throws Exception {
        Workspace user = Workspace.forLongWork(folder);
        user.write("p.yaml", PIPELINE);
        write(user, later -> "");
        user.run("run", "p.yaml", "--out", "cut", "--set", "backtest.test=0").expect(0);
        write(user, later -> Double.toString(1.5 * Double.parseDouble(later)));
        user.run("run", "p.yaml", "--out", "changed").expect(0);

        assertThat(numbers(user.table("changed/backtest.csv")))
                .hasSize(14 * 12)
                .isEqualTo(numbers(user.table("cut/forecast.csv")));
    }

    /** Writes every second hour of ten weeks, with a change to each value and lagged covariate from the cutoff on. */
    private static void write(Workspace user, UnaryOperator<String> later) throws IOException {
        StringBuilder text = new StringBuilder("time,demand,temperature,holiday,echo\n");
        for (String[] row : Shared.rows("data/electricity-victoria.csv")) {
            boolean evenHour = row[0].matches(".*T\\d[02468]:00.*");
            if (evenHour && row[0].compareTo("2013-11-04") > 0 && row[0].compareTo("2014-01-16") < 0) {
                UnaryOperator<String> known = row[0].compareTo(CUTOFF) < 0 ? UnaryOperator.identity() : later;
                String echo = Double.toString(Math.sqrt(Double.parseDouble(row[1])));
                text.append(String.join(",", row[0], known.apply(row[1]), row[2], row[3], known.apply(echo)))
                        .append('\n');
            }
        }
        user.write("data.csv", text.toString());
    }

    private static List<List<String>> numbers(Table table) {
        List<List<String>> columns = Stream.of("model", "step", "time", "forecast", "lower80", "upper95")
                .map(table::column)
                .toList();
        List<String> curves = table.column("curve");
        return IntStream.range(0, curves.size())
                .filter(row -> curves.get(row).equals("2014-01-14"))
                .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
                .toList();
    }
}

package org.curvecast.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Band;
import org.curvecast.cli.console.AlignedText;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.report.text.Headline;
import org.curvecast.report.text.PlainNumbers;

/** Draws a forecast curve in a few lines of text, as a line within the shade of its band. */
final class TerminalChart {
    private static final int ROWS = 9;
    private static final int MOST_COLUMNS = 64;

    private TerminalChart() {}

    static String of(Headline headline) {
        ForecastCurve curve = headline.curve();
        double[] values = curve.values();
        Optional<Band> band = curve.bands().stream()
                .filter(each -> each.level() == headline.level())
                .findFirst();
        double[] lower = band.map(Band::lower).orElse(values);
        double[] upper = band.map(Band::upper).orElse(values);
        DoubleSummaryStatistics range =
                Stream.of(values, lower, upper).flatMapToDouble(Arrays::stream).summaryStatistics();
        double low = range.getMin();
        double high = range.getMax();
        int columns = values.length > MOST_COLUMNS ? MOST_COLUMNS : MOST_COLUMNS / values.length * values.length;
        DoubleToIntFunction row =
                value -> high == low ? ROWS / 2 : (int) Math.round((high - value) / (high - low) * (ROWS - 1));

        char[][] cells = new char[ROWS][columns];
        Arrays.stream(cells).forEach(line -> Arrays.fill(line, ' '));
        for (int column = 0; column < columns; column++) {
            int j = highest(values, column * values.length / columns, (column + 1) * values.length / columns);
            for (int r = row.applyAsInt(upper[j]); r <= row.applyAsInt(lower[j]); r++) {
                cells[r][column] = '░';
            }
            cells[row.applyAsInt(values[j])][column] = '█';
        }

        PlainNumbers digits = PlainNumbers.of(low, high);
        int margin = Math.max(digits.text(low).length(), digits.text(high).length());
        StringBuilder text = new StringBuilder();
        for (int r = 0; r < ROWS; r++) {
            String tick = r % (ROWS / 2) == 0 ? digits.text(high - (high - low) * r / (ROWS - 1)) : "";
            text.append(" ".repeat(Math.max(0, margin - tick.length())))
                    .append(tick)
                    .append(tick.isEmpty() ? " │" : " ┤");
            text.append(new String(cells[r]).stripTrailing()).append('\n');
        }
        String indent = " ".repeat(margin + 2);
        String key =
                band.map(each -> "  ░ " + Band.label(each.level()) + "% band").orElse("");
        return text + indent + axis(headline, columns) + "\n" + indent + "█ forecast" + key + "\n";
    }

    /** Where a column stands for several points, the highest shows, so that no peak is lost. */
    private static int highest(double[] values, int from, int to) {
        return IntStream.range(from, Math.max(from + 1, to))
                .reduce(from, (top, j) -> values[j] > values[top] ? j : top);
    }

    /** Names the points at each quarter of the curve, as far as there is room. */
    private static String axis(Headline headline, int columns) {
        int points = headline.curve().values().length;
        StringBuilder line = new StringBuilder();
        IntStream.range(0, 4).map(quarter -> quarter * points / 4).distinct().forEach(point -> {
            int column = point * columns / points;
            if (column == 0 || column > line.length()) {
                line.append(" ".repeat(column - line.length()))
                        .append(AlignedText.printable(headline.words().point(headline.curve(), point)));
            }
        });
        return line.toString();
    }
}

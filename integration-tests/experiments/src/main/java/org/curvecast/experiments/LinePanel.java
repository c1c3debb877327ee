package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws lines on a pair of axes. Lines with one name share a colour and an entry in the legend. */
final class LinePanel implements Figure.Panel {
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444");
    private static final int LEFT = 46;
    private static final int TOP = 32;
    private static final int BOTTOM = Figure.PANEL_HEIGHT - 34;

    /** So many lines are drawn faintly, so that their density shows. */
    private static final int CROWD = 25;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(String name, double[] x, double[] y) {}

    private final String title;
    private final String xLabel;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> categories = new ArrayList<>();

    LinePanel(String title, String xLabel) {
        this.title = title;
        this.xLabel = xLabel;
    }

    /** Adds a line, which the legend leaves out if its name is empty. */
    LinePanel line(String name, double[] x, double[] y) {
        lines.add(new Line(name, x, y));
        return this;
    }

    /** Adds a line whose points lie evenly from one x to another. */
    LinePanel line(String name, double from, double to, double[] y) {
        double[] x = new double[y.length];
        Arrays.setAll(x, j -> from + (to - from) * j / (y.length - 1));
        return line(name, x, y);
    }

    /** Adds a box from quartile to quartile, with the median and with whiskers to the extremes. */
    LinePanel box(String category, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] q = IntStream.rangeClosed(0, 4)
                .mapToDouble(i -> sorted[i * (sorted.length - 1) / 4])
                .toArray();
        double x = categories.size();
        categories.add(category);
        rectangle("", x - 0.3, x + 0.3, q[1], q[2]);
        rectangle("", x - 0.3, x + 0.3, q[2], q[3]);
        line("", x, x, new double[] {q[0], q[1]});
        return line("", x, x, new double[] {q[3], q[4]});
    }

    /** Adds bars side by side, one for each name. */
    LinePanel bars(String category, List<String> names, double... heights) {
        double step = 0.7 / heights.length;
        for (int i = 0; i < heights.length; i++) {
            double left = categories.size() - 0.35 + i * step;
            rectangle(names.get(i), left, left + 0.9 * step, 0, heights[i]);
        }
        categories.add(category);
        return this;
    }

    private void rectangle(String name, double left, double right, double low, double high) {
        line(name, new double[] {left, left, right, right, left}, new double[] {low, high, high, low, low});
    }

    @Override
    public String svg(int width) {
        Axis across = Axis.of(lines.stream().flatMapToDouble(line -> Arrays.stream(line.x())), LEFT, width - 16);
        Axis up = Axis.of(lines.stream().flatMapToDouble(line -> Arrays.stream(line.y())), BOTTOM, TOP);
        StringBuilder svg = new StringBuilder(Figure.text(LEFT, 12, "start", title));
        for (double tick : up.ticks(5)) {
            svg.append("<path stroke=\"#ddd\" d=\"M" + LEFT + " " + up.place(tick) + "H" + (width - 16) + "\"/>")
                    .append(Figure.text(LEFT - 4, up.place(tick) + 4, "end", Axis.label(tick)));
        }
        for (int i = 0; i < categories.size(); i++) {
            svg.append(Figure.text(across.place(i), BOTTOM + 14, "middle", categories.get(i)));
        }
        for (double tick : categories.isEmpty() ? across.ticks(width / 60) : new double[0]) {
            svg.append(Figure.text(across.place(tick), BOTTOM + 14, "middle", Axis.label(tick)));
        }
        svg.append(Figure.text((LEFT + width - 16) / 2, BOTTOM + 27, "middle", xLabel));
        List<String> names = lines.stream().map(Line::name).distinct().toList();
        int legend = LEFT;
        for (String name : names) {
            String colour = COLOURS.get(names.indexOf(name) % COLOURS.size());
            for (Line line : lines) {
                svg.append(line.name().equals(name) ? path(line, across, up, colour) : "");
            }
            svg.append(
                    name.isEmpty()
                            ? ""
                            : "<g fill=\"" + colour + "\">" + Figure.text(legend, 26, "start", name) + "</g>");
            legend += 7 * name.length() + 10;
        }
        return svg.toString();
    }

    /** Whole pixels and relative moves keep the file small. */
    private String path(Line line, Axis across, Axis up, String colour) {
        long x = across.place(line.x()[0]);
        long y = up.place(line.y()[0]);
        StringBuilder moves = new StringBuilder("M" + x + " " + y + "l");
        for (int j = 1; j < line.x().length; j++) {
            long right = across.place(line.x()[j]) - x;
            long down = up.place(line.y()[j]) - y;
            moves.append(right + " " + down + " ");
            x += right;
            y += down;
        }
        String faint = lines.size() > CROWD && categories.isEmpty() ? " opacity=\".4\"" : "";
        return "<path fill=\"none\" stroke=\"" + colour + "\"" + faint + " d=\"" + moves + "\"/>\n";
    }

    /** Maps the values from low to high to the pixels from start to end. */
    private record Axis(double low, double high, int start, int end) {
        static Axis of(DoubleStream values, int start, int end) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            return new Axis(
                    range.getMin(), range.getMax() > range.getMin() ? range.getMax() : range.getMin() + 1, start, end);
        }

        long place(double value) {
            return Math.round(start + (end - start) * (value - low) / (high - low));
        }

        /** Returns at most about so many multiples of 1, 2 or 5 times a power of ten. */
        double[] ticks(int most) {
            double least = (high - low) / most;
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * power)
                    .filter(size -> size >= least)
                    .findFirst()
                    .orElseThrow();
            return IntStream.rangeClosed((int) Math.ceil(low / step), (int) Math.floor(high / step))
                    .mapToDouble(i -> i * step)
                    .toArray();
        }

        static String label(double tick) {
            return tick == Math.rint(tick) ? Long.toString((long) tick) : Figure.label(tick);
        }
    }
}

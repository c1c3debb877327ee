package org.curvecast.experiments;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Draws a kernel on the unit square as a heat map: red where it is positive, and blue where it is negative. */
final class KernelPanel implements Figure.Panel {
    private static final int MOST_CELLS = 25;
    private static final int CELL = 6;
    private static final int SHADES = 12;

    private final String title;
    private final double[][] kernel;
    private final double limit;

    /** Takes the size of value that gets the full colour. */
    KernelPanel(String title, double[][] kernel, double limit) {
        this.title = title;
        this.kernel = kernel;
        this.limit = limit;
    }

    /** Returns a panel for each kernel, all with one scale of colours. */
    static List<KernelPanel> alike(List<String> titles, List<double[][]> kernels) {
        double limit = kernels.stream()
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
        return IntStream.range(0, titles.size())
                .mapToObj(i -> new KernelPanel(titles.get(i), kernels.get(i), limit))
                .toList();
    }

    @Override
    public String svg(int width) {
        int cells = Math.min(MOST_CELLS, kernel.length);
        Map<Long, StringBuilder> byShade = new TreeMap<>();
        for (int i = 0; i < cells; i++) {
            for (int j = 0; j < cells; j++) {
                double value = kernel[i * (kernel.length - 1) / (cells - 1)][j * (kernel.length - 1) / (cells - 1)];
                byShade.computeIfAbsent(Math.round(SHADES * value / limit), shade -> new StringBuilder())
                        .append("M" + j + " " + (cells - i) + "h1");
            }
        }
        StringBuilder svg = new StringBuilder(Figure.text(width / 2, 14, "middle", title));
        svg.append("<g shape-rendering=\"crispEdges\" transform=\"translate(" + (width - cells * CELL) / 2
                + " 20) scale(" + CELL + ")\">\n");
        byShade.forEach((shade, squares) -> svg.append("<path stroke=\"" + (shade < 0 ? "#05a" : "#c20")
                + "\" opacity=\"" + Figure.label(Math.abs(shade) / (double) SHADES) + "\" d=\"" + squares + "\"/>\n"));
        DoubleSummaryStatistics range =
                Arrays.stream(kernel).flatMapToDouble(Arrays::stream).summaryStatistics();
        return svg.append("</g>\n")
                .append(Figure.text(
                        width / 2,
                        38 + cells * CELL,
                        "middle",
                        String.format(Locale.ROOT, "from %.2f to %.2f", range.getMin(), range.getMax())))
                .toString();
    }
}

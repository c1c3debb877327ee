package org.curvecast.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Lays panels out in rows under a title, as one SVG image. */
final class Figure {
    static final int PANEL_HEIGHT = 210;
    private static final int WIDTH = 760;
    private static final int TITLE_HEIGHT = 28;

    /** One chart of a figure. */
    interface Panel {
        /** Returns the chart's elements, within this width and {@link #PANEL_HEIGHT}. */
        String svg(int width);
    }

    private Figure() {}

    static String of(String title, Panel... panels) {
        return of(title, panels.length, List.of(panels));
    }

    static String of(String title, int columns, List<? extends Panel> panels) {
        int height = TITLE_HEIGHT + PANEL_HEIGHT * ((panels.size() + columns - 1) / columns);
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " "
                + height
                + "\" width=\"" + WIDTH + "\" font-family=\"sans-serif\" font-size=\"11\">\n<title>" + escaped(title)
                + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g font-size=\"14\">"
                + text(10, 19, "start", title) + "</g>\n");
        for (int i = 0; i < panels.size(); i++) {
            svg.append("<g transform=\"translate(" + i % columns * (WIDTH / columns) + " "
                            + (TITLE_HEIGHT + i / columns * PANEL_HEIGHT) + ")\">\n")
                    .append(panels.get(i).svg(WIDTH / columns))
                    .append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    static String text(long x, long y, String anchor, String text) {
        return "<text x=\"" + x + "\" y=\"" + y + "\" text-anchor=\"" + anchor + "\">" + escaped(text) + "</text>\n";
    }

    /** Writes a number with three significant digits at most. */
    static String label(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}

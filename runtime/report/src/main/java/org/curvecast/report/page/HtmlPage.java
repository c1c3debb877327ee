package org.curvecast.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects sections, and writes them as one HTML file with its styles and scripts. */
final class HtmlPage {
    private static final String ECHARTS = "/META-INF/echarts/";
    private static final List<String> SCRIPTS = List.of(
            "base.js",
            "theme.js",
            "axes.js",
            "address.js",
            "legend.js",
            "tables.js",
            "image.js",
            "figure.js",
            "charts.js",
            "curves.js",
            "forecast.js",
            "backtest.js",
            "details.js",
            "page.js");

    private final String title;
    private final String subtitle;
    private final String series;
    private final List<PageSection> sections = new ArrayList<>();

    /** Takes the name of the series that the page is of, which is empty for several. */
    HtmlPage(String title, String subtitle, String series) {
        this.title = title;
        this.subtitle = subtitle;
        this.series = series;
    }

    /** Starts a section, which the page's menu lists under its short name. */
    PageSection section(String name, String heading) {
        PageSection section = new PageSection(name, heading);
        sections.add(section);
        return section;
    }

    /** Returns the sections as HTML that waits in another page until it is opened. */
    String asDetail() {
        return Templates.fill("detail.mustache", content());
    }

    void write(Writer out) throws IOException {
        Map<String, Object> scope = new HashMap<>(content());
        scope.put("style", Templates.resource("page.css"));
        scope.put("library", Templates.resource(ECHARTS + "echarts.min.js"));
        scope.put(
                "licences",
                Stream.of("NOTICE", "LICENSE", "LICENSE-d3")
                        .map(name -> Templates.resource(ECHARTS + name))
                        .toList());
        scope.put("scripts", SCRIPTS.stream().map(Templates::resource).toList());
        out.append(Templates.fill("page.mustache", scope)).flush();
    }

    private Map<String, Object> content() {
        return Map.of(
                "title",
                title,
                "subtitle",
                subtitle,
                "series",
                series,
                "sections",
                sections.stream().map(PageSection::scope).toList());
    }
}

package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.TextTable;

/** Collects the text, tables and charts of one section of a page, in the order in which they are added. */
final class PageSection {
    /** More warnings than this would push the forecast off the first screen, so the rest are folded away. */
    private static final int OPEN_WARNINGS = 2;

    private final String name;
    private final String heading;
    private final List<Map<String, Object>> blocks = new ArrayList<>();
    private String model = "";

    PageSection(String name, String heading) {
        this.name = name;
        this.heading = heading;
    }

    /** Names the model that the tables are of, for their files. */
    PageSection ofModel(String name) {
        model = name;
        return this;
    }

    PageSection lead(String text) {
        return block("lead", text);
    }

    PageSection text(String text) {
        return block("text", text);
    }

    PageSection note(String text) {
        return block("note", text);
    }

    PageSection command(String text) {
        return block("command", text);
    }

    PageSection subheading(String text) {
        return block("subheading", text);
    }

    PageSection list(List<String> items) {
        return items.isEmpty() ? this : block("list", Map.of("items", items));
    }

    /** Adds warnings, those about the data first. */
    PageSection warnings(List<String> warnings) {
        List<String> all = warnings.stream()
                .sorted(Comparator.comparing(warning -> !warning.matches("(?s)(.*: )?data: .*")))
                .toList();
        int open = all.size() <= OPEN_WARNINGS + 1 ? all.size() : OPEN_WARNINGS;
        return all.isEmpty()
                ? this
                : block(
                        "warnings",
                        Map.of(
                                "items",
                                all.subList(0, open),
                                "folded",
                                open < all.size(),
                                "count",
                                all.size() - open,
                                "rest",
                                all.subList(open, all.size())));
    }

    /** Adds terms, each with what it means. */
    PageSection definitions(Map<String, String> meanings) {
        return meanings.isEmpty()
                ? this
                : block(
                        "definitions",
                        Map.of(
                                "items",
                                meanings.entrySet().stream()
                                        .map(entry -> Map.of("term", entry.getKey(), "meaning", entry.getValue()))
                                        .toList()));
    }

    /** Adds what {@link HtmlPage#asDetail} gave for each of some series, of which the reader opens one at a time. */
    PageSection details(List<String> html) {
        return block("details", Map.of("items", html));
    }

    /** Adds preformatted text that is folded away under a summary. */
    PageSection code(String summary, String source) {
        return block("code", Map.of("summary", summary, "source", source));
    }

    /** Adds a table between its title and its footnotes, with some remarks below it. */
    PageSection table(TextTable table, List<String> remarks) {
        text(table.title() + ".")
                .table(table.title(), table.header(), table.rows(), table.numeric())
                .list(remarks);
        return table.footnotes().isEmpty() ? this : note(String.join(" ", table.footnotes()));
    }

    /** Adds a table, in which short rows are padded. The title names it for a screen reader and in its file. */
    PageSection table(String title, List<String> header, List<List<String>> rows, IntPredicate numeric) {
        Function<List<String>, Map<String, Object>> cells = row -> Map.of(
                "cells",
                IntStream.range(0, header.size())
                        .mapToObj(j -> Map.of("cell", j < row.size() ? row.get(j) : "", "numeric", numeric.test(j)))
                        .toList());
        return block(
                "table",
                Map.of(
                        "caption",
                        title,
                        "head",
                        cells.apply(header),
                        "rows",
                        rows.stream().map(cells).toList()));
    }

    /** Adds charts, side by side where there is room. */
    PageSection figures(List<ChartSpec> added) {
        List<Map<String, Object>> figures = new ArrayList<>();
        for (ChartSpec chart : added) {
            // No "<" is left, so no text can end the script element.
            String spec = Templates.json(chart.spec()).replace("<", "\\u003c");
            figures.add(Map.of("spec", spec, "label", chart.title(), "caption", chart.caption()));
        }
        return figures.isEmpty() ? this : block("grid", Map.of("figures", figures));
    }

    Map<String, Object> scope() {
        return Map.of(
                "id",
                name.toLowerCase(Locale.ROOT),
                "name",
                name,
                "heading",
                heading,
                "model",
                model,
                "blocks",
                blocks);
    }

    private PageSection block(String kind, Object content) {
        blocks.add(Map.of(kind, content));
        return this;
    }
}

package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A part of a page, as blocks of text, tables and charts in the order in which they are added. */
final class Section {
    private final String name;
    private final String heading;
    private final List<Map<String, Object>> charts;
    private final List<Map<String, Object>> blocks = new ArrayList<>();

    /** Takes the page's list of charts, to add its own to. */
    Section(String name, String heading, List<Map<String, Object>> charts) {
        this.name = name;
        this.heading = heading;
        this.charts = charts;
    }

    Section lead(String text) {
        return block("lead", text);
    }

    Section text(String text) {
        return block("text", text);
    }

    Section note(String text) {
        return block("note", text);
    }

    Section command(String text) {
        return block("command", text);
    }

    Section subheading(String text) {
        return block("subheading", text);
    }

    Section list(List<String> items) {
        return items.isEmpty() ? this : block("list", Map.of("items", items));
    }

    /** Adds preformatted text that is folded away under a summary. */
    Section code(String summary, String source) {
        return block("code", Map.of("summary", summary, "source", source));
    }

    /** Adds a table, in which short rows are padded. */
    Section table(List<String> header, List<List<String>> rows, IntPredicate numeric) {
        Function<List<String>, Map<String, Object>> cells = row -> Map.of(
                "cells",
                IntStream.range(0, header.size())
                        .mapToObj(j -> Map.of("cell", j < row.size() ? row.get(j) : "", "numeric", numeric.test(j)))
                        .toList());
        return block(
                "table",
                Map.of(
                        "head",
                        cells.apply(header),
                        "rows",
                        rows.stream().map(cells).toList()));
    }

    /** Adds charts, side by side where there is room. */
    Section figures(List<Chart> added) {
        List<Map<String, Object>> figures = new ArrayList<>();
        for (Chart chart : added) {
            figures.add(Map.of("index", charts.size(), "label", chart.title(), "caption", chart.caption()));
            charts.add(chart.spec());
        }
        return block("grid", Map.of("figures", figures));
    }

    Map<String, Object> scope() {
        return Map.of("id", name.toLowerCase(Locale.ROOT), "name", name, "heading", heading, "blocks", blocks);
    }

    private Section block(String kind, Object content) {
        blocks.add(Map.of(kind, content));
        return this;
    }
}

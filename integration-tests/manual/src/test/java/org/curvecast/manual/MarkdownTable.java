package org.curvecast.manual;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table that grows by rows. */
final class MarkdownTable {
    private final StringBuilder text = new StringBuilder();

    MarkdownTable(String... headings) {
        add(headings);
        add(Collections.nCopies(headings.length, "---").toArray(String[]::new));
    }

    void add(String... cells) {
        text.append(Stream.of(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    static String code(Object text) {
        return "`" + text + "`";
    }

    static String code(List<String> words) {
        return words.stream().map(MarkdownTable::code).collect(Collectors.joining(", "));
    }

    /** Returns a help text as a cell, which has no last full stop. */
    static String cell(String help) {
        return help.replaceFirst("\\.$", "").replace("*", "\\*").replace("<", "&lt;");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Adds the section on how to reproduce the run. It has no timings, so that the same run gives the same page. */
final class ReproductionSection {
    private ReproductionSection() {}

    /** Takes the series that the page is of, if the descriptor would run others too. */
    static void add(HtmlPage page, Map<String, Object> provenance, Optional<String> series) {
        Map<String, Object> descriptor = JsonTree.map(provenance, "descriptor");
        List<List<String>> rows = new ArrayList<>();
        Map<String, Object> data = JsonTree.map(descriptor, "data");
        fact(rows, "Data file", data, "file");
        fact(rows, "Data source", data, "use");
        fact(rows, "SHA-256 of the data", JsonTree.map(provenance, "data"), "sha256");
        fact(rows, "Seed", descriptor, "seed");
        JsonTree.map(provenance, "plugins").forEach((name, version) -> rows.add(List.of(name, version.toString())));
        fact(rows, "Java", provenance, "java");
        boolean saved = provenance.containsKey("fitted-on");
        page.section("Reproduce", "How to reproduce this run")
                .text(
                        saved
                                ? "This forecast came from a saved model. Give it the same data, read with the keys below:"
                                : "Save the descriptor below as again.yaml, check that it leads to the same data, and run:")
                .command(
                        saved
                                ? "curvecast predict MODEL FILE --out DIR"
                                : "curvecast run again.yaml"
                                        + series.map(ReproductionSection::only).orElse(""))
                .code("The descriptor, with every default filled in", Templates.json(descriptor))
                .table("What this run used", List.of("what", "this run used"), rows, column -> false);
    }

    /** Returns the name of the data's file without its folders, if it came from one. */
    static Optional<String> dataName(Map<String, Object> provenance) {
        return Optional.ofNullable(
                        JsonTree.map(provenance, "descriptor", "data").get("file"))
                .map(file -> file.toString().replaceFirst(".*[/\\\\]", ""));
    }

    private static void fact(List<List<String>> rows, String name, Map<String, Object> record, String key) {
        Object value = record.get(key);
        if (value != null) {
            rows.add(List.of(name, value.toString()));
        }
    }

    /** Returns the flag that picks one series, with a space before it and the name quoted for a POSIX shell. */
    static String only(String series) {
        return " --only='" + series.replace("'", "'\\''") + "'";
    }
}

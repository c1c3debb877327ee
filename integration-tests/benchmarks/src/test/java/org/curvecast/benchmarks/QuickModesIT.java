package org.curvecast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs each suite on small inputs, into copies of the pages. A suite fails by itself if a peer's result is not ours. */
@Execution(ExecutionMode.CONCURRENT)
class QuickModesIT {
    private static final Set<String> NEED_DATA = Set.of(
            "accuracy",
            "across-series",
            "arh",
            "band-cost",
            "best-member",
            "components",
            "default-forecast",
            "distribution",
            "el-nino",
            "m4",
            "markets",
            "stlf");
    private static final String FIGURE = "[0-9][0-9.e+-]*( ms| s| MB)?";
    private static final String COMPARED = "(" + FIGURE + ";[0-9.]+x|-;-)";

    private final StringWriter printed = new StringWriter();

    @TempDir
    Path docs;

    static List<String> suites() throws IOException {
        return new Suites().names();
    }

    @BeforeEach
    void copyPages() throws IOException {
        for (String page : List.of("results.md", "scale.md")) {
            Files.copy(Shared.root().resolve("docs").resolve(page), docs.resolve(page));
        }
    }

    @ParameterizedTest
    @MethodSource("suites")
    @EnabledIfSystemProperty(named = "curvecast.slow", matches = ".*")
    void aSuitePrintsItsTableAndWritesThatOfItsPeersIntoThePage(String suite) throws Exception {
        Path data = NEED_DATA.contains(suite) ? Shared.file("data") : docs;

        assertThat(run("--data", data.toString(), suite)).as("%s", printed).isZero();

        assertThat(printed.toString()).contains("| Verdict");
        if (new Suites().get(suite).peers().isEmpty()) {
            assertThat(docs.resolve("results.md"))
                    .hasSameTextualContentAs(Shared.root().resolve("docs/results.md"));
            return;
        }
        List<String> rows = rows("results.md", suite);
        assertThat(rows).allMatch(row -> row.matches("[^;]+;" + FIGURE + ";[^;]+;" + COMPARED));
        // Only Linux tells a process's peak memory.
        if (!suite.equals("memory") || OS.LINUX.isCurrentOs()) {
            assertThat(rows).isNotEmpty();
        }
        if (suite.equals("many-series")) {
            assertThat(rows("scale.md", "cost"))
                    .hasSizeBetween(3, 4)
                    .allMatch(row -> row.matches("[^;]+;" + FIGURE + ";[0-9.]+ core-hours;([0-9]+ MB|-)"));
        }
    }

    @Test
    void aSuiteThatFailsDoesNotLoseTheNext() throws IOException {
        assertThat(run("--data", docs.toString(), "el-nino", "sfar")).isEqualTo(2);

        assertThat(printed.toString()).contains("el-nino failed", "elnino-1and2.csv does not exist");
        assertThat(printed.toString()).contains("| moments, ", "sfar took");
    }

    private int run(String... arguments) {
        List<String> all = new ArrayList<>(
                List.of("--quick", "--write", docs.resolve("results.md").toString()));
        all.addAll(List.of(arguments));
        PrintWriter writer = new PrintWriter(printed);
        return new CommandLine(new Benchmarks(writer, writer)).execute(all.toArray(String[]::new));
    }

    /** Returns the rows of a table that this run wrote, with semicolons between their cells. */
    private List<String> rows(String page, String table) throws IOException {
        String text = Files.readString(docs.resolve(page));
        String written =
                text.substring(text.indexOf("<!-- table " + table + " "), text.indexOf("<!-- end " + table + " "));
        assertThat(written).contains("Java " + System.getProperty("java.version"), "A quick run");
        return written.lines()
                .filter(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.substring(1, line.length() - 1).strip().replaceAll(" *\\| *", ";"))
                .toList();
    }
}

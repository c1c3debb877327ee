package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.curvecast.api.InputException;
import org.curvecast.fixtures.Shared;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code integration-tests/benchmarks/run}. */
@Command(name = "run", description = "Runs benchmarks, and prints a table of ratios for each suite.")
public final class Benchmarks implements Callable<Integer> {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;
    private static final int TARGET_MISSED = 3;

    private final PrintWriter out;
    private final PrintWriter err;

    @Option(names = "--quick", description = "Measures small inputs once: shows that a suite works, and no more.")
    private boolean quick;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of data sets; by default ../shared/data.")
    private Path data = Shared.root().resolveSibling("shared/data");

    @Option(
            names = "--write",
            paramLabel = "PAGE",
            description = "Replaces the tables in this page, such as docs/results.md, and in scale.md beside it.")
    private @Nullable Path page;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(paramLabel = "NAME", description = "The suites to run; by default all.")
    private List<String> names = new ArrayList<>();

    Benchmarks(PrintWriter out, PrintWriter err) {
        this.out = out;
        this.err = err;
    }

    /** Runs the suites that the arguments name. */
    public static void main(String[] arguments) {
        Charset charset = Charset.defaultCharset();
        Benchmarks command =
                new Benchmarks(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset));
        System.exit(new CommandLine(command).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, ReflectiveOperationException, InterruptedException {
        Map<String, Suite> chosen = new LinkedHashMap<>();
        try {
            Suites suites = new Suites();
            for (String name : names.isEmpty() ? suites.names() : names) {
                chosen.put(name, suites.get(name));
                if (page != null && !suites.get(name).peers().isEmpty()) {
                    // A missing marker should not come to light after minutes of measuring.
                    Pages.of(page).holding(name);
                }
            }
        } catch (InputException refused) {
            err.println(refused.getMessage());
            return BAD_INPUT;
        }
        List<Integer> statuses = new ArrayList<>();
        for (Map.Entry<String, Suite> suite : chosen.entrySet()) {
            statuses.add(attempt(suite.getKey(), suite.getValue()));
        }
        // The lower a status, the graver.
        return statuses.stream()
                .filter(status -> status != 0)
                .min(Integer::compare)
                .orElse(0);
    }

    /** Runs a suite and returns its exit status. Its failure does not stop the others. */
    private int attempt(String name, Suite suite) throws InterruptedException {
        err.println("Running " + name + "...");
        long start = System.nanoTime();
        try (Bench bench = new Bench(quick ? Effort.QUICK : Effort.FULL, data.toAbsolutePath())) {
            List<Comparison> comparisons = suite.run(bench);
            print(name, Table.of(comparisons), bench);
            bench.tables().forEach((title, table) -> print(title, table, bench));
            if (!suite.peers().isEmpty()) {
                write(name, Table.ofPeers(comparisons, suite.peers()), bench);
            }
            for (Map.Entry<String, String> table : bench.tables().entrySet()) {
                write(table.getKey(), table.getValue(), bench);
            }
            err.println(name + " took " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
            return !quick && comparisons.stream().anyMatch(Comparison::isMissed) ? TARGET_MISSED : 0;
        } catch (InterruptedException stopped) {
            throw stopped;
        } catch (InputException refused) {
            err.println(name + " failed: " + refused.getMessage());
            return BAD_INPUT;
        } catch (Exception | OutOfMemoryError failure) {
            err.print(name + " failed: ");
            failure.printStackTrace(err);
            return FAILED;
        }
    }

    private void print(String name, String table, Bench bench) {
        out.printf("%n%s%n%n%s%n%s%n%n", name, table, bench.conditions());
    }

    private void write(String name, String table, Bench bench) throws IOException {
        if (page != null) {
            Pages.of(page).write(name, table + "\n" + bench.conditions());
        }
    }
}

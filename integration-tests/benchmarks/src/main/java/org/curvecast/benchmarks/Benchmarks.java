package org.curvecast.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.curvecast.api.InputException;
import org.curvecast.fixtures.Shared;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code integration-tests/benchmarks/run}. */
@Command(name = "run", description = "Runs benchmarks, and prints a table of ratios for each suite.")
public final class Benchmarks implements Callable<Integer> {
    private static final int BAD_INPUT = 2;
    private static final int TARGET_MISSED = 3;

    @Option(
            names = "--quick",
            description = "Takes few measurements: enough to see that a suite works, not to judge it.")
    private boolean quick;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of data sets; by default ../shared/data.")
    private Path data = Shared.root().resolveSibling("shared/data");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(paramLabel = "NAME", description = "The suites to run; by default all.")
    private List<String> names = new ArrayList<>();

    private Benchmarks() {}

    /** Runs the suites that the arguments name. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try {
            return runSuites() || quick ? 0 : TARGET_MISSED;
        } catch (InputException refused) {
            System.err.println(refused.getMessage());
            return BAD_INPUT;
        }
    }

    private boolean runSuites() throws Exception {
        Suites suites = new Suites();
        Map<String, Suite> chosen = new LinkedHashMap<>();
        for (String name : names.isEmpty() ? suites.names() : names) {
            chosen.put(name, suites.get(name));
        }
        System.out.printf(
                "Java %s, %s %s, %d cores%s%n",
                Runtime.version(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                quick ? ". A quick run: the figures are rough." : "");
        boolean met = true;
        for (Map.Entry<String, Suite> suite : chosen.entrySet()) {
            System.err.println("Running " + suite.getKey() + "...");
            try (Bench bench = new Bench(quick ? Effort.QUICK : Effort.FULL, data)) {
                List<Comparison> comparisons = suite.getValue().run(bench);
                System.out.printf("%n%s%n%n%s", suite.getKey(), Table.of(comparisons));
                met &= comparisons.stream().noneMatch(Comparison::isMissed);
            }
        }
        return met;
    }
}

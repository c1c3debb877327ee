package org.curvecast.contracts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.curvecast.api.Context;
import org.curvecast.api.Grid;
import org.curvecast.api.Options;
import org.curvecast.api.Timeline;
import org.jspecify.annotations.Nullable;

/** Checks the contracts that all kinds of extension share, on one plain use that each kind defines. */
abstract sealed class ExtensionChecks permits EstimatorChecks, MetricChecks, TransformChecks, SourceChecks {
    static final long SEED = 1;

    /** Runs tasks last to first, as the engine's threads may. */
    static final Context BACKWARDS = new Context() {
        @Override
        public void forEach(int count, IntConsumer task) {
            for (int i = count - 1; i >= 0; i--) {
                task.accept(i);
            }
        }
    };

    private static final int USUAL_SIZE = 56;
    private static final int MOST_CURVES = 100_000;

    final CheckedOptions setup;
    private volatile @Nullable ExampleCurves ordinary;

    ExtensionChecks(CheckedOptions setup) {
        this.setup = setup;
    }

    /** Uses the extension the plain way, checks the shapes, and returns every number that came of it. */
    abstract double[][] use(Options options, ExampleCurves example, long seed, Context context);

    /** Uses the extension on awkward curves or options. */
    double[][] useAtEdge(Options options, ExampleCurves example) {
        return use(options, example, SEED, Context.SILENT);
    }

    /** Says what {@link #use} does, as the subject of a sentence. */
    abstract String doing(ExampleCurves example);

    /** Returns the contracts that only this kind has. */
    abstract List<Contract> own();

    int fewestCurves(Options options, Timeline timeline) {
        return 1;
    }

    /** Returns whether a refusal of every example may be due to options that the check cannot know. */
    boolean mayNeedOptions() {
        return setup.isGuessed();
    }

    final List<Contract> contracts() {
        List<Contract> all = new ArrayList<>(List.of(
                Contract.basic("declarations", () -> DeclarationChecks.check(setup.extension())),
                Contract.basic("shapes", this::ordinary),
                Contract.basic("finite results", () -> ContractAsserts.finite(doing(ordinary()), use(ordinary()))),
                Contract.of("no printing", () -> NoPrintingCheck.requireNone(doing(ordinary()), this::exercise)),
                Contract.basic("repeatable", this::repeats),
                Contract.of("thread safety", this::survivesThreads)));
        all.addAll(own());
        all.add(Contract.of("allowed options", this::takesAllowedOptions));
        return List.copyOf(all);
    }

    /** Calls each method once. */
    void exercise() {
        use(ordinary());
    }

    final double[][] use(ExampleCurves example) {
        return use(setup.options(), example, SEED, Context.SILENT);
    }

    /** Returns the first of some ordinary sets of curves that the extension accepts. */
    final ExampleCurves ordinary() {
        ExampleCurves found = ordinary;
        if (found == null) {
            found = firstAccepted();
            ordinary = found;
        }
        return found;
    }

    private ExampleCurves firstAccepted() {
        Timeline days = Timeline.daily(LocalDate.of(2021, 3, 3));
        List<ExampleCurves> examples = List.of(
                example(USUAL_SIZE, 16, days),
                example(USUAL_SIZE, 24, days),
                example(USUAL_SIZE, 48, days),
                example(USUAL_SIZE, 30, Timeline.monthly(YearMonth.of(2015, 1))),
                example(USUAL_SIZE, 12, Timeline.yearly(1960)),
                example(800, 64, days));
        List<ContractViolation> refusals = new ArrayList<>();
        for (ExampleCurves example : examples) {
            try {
                use(example);
                return example;
            } catch (ContractViolation violation) {
                if (!violation.isRefusal()) {
                    throw violation;
                }
                refusals.add(violation);
            }
        }
        if (mayNeedOptions()) {
            Throwable refusal = Objects.requireNonNull(refusals.get(0).getCause());
            throw new ContractViolation(
                    ContractVerdict.Result.NEEDS_OPTIONS,
                    "With the options " + setup.options() + " it refused: \"" + refusal.getMessage() + "\"",
                    refusal);
        }
        throw refusals.get(0);
    }

    /** Leaves room to fit on fewer curves as well. */
    private ExampleCurves example(int size, int points, Timeline timeline) {
        return ExampleCurves.ordinary(
                Math.max(size, fewest(setup.options(), timeline) + ExampleCurves.LATER),
                Grid.even(points),
                timeline,
                SEED);
    }

    final int fewest(Options options, Timeline timeline) {
        int fewest = ContractAsserts.call("fewestCurves", () -> fewestCurves(options, timeline));
        return Math.max(1, Math.min(fewest, MOST_CURVES));
    }

    private void repeats() {
        ExampleCurves example = ordinary();
        double[][] first = use(example);
        use(setup.options(), example.redrawn(2), SEED + 1, Context.SILENT);
        ContractAsserts.same(
                first,
                use(example.redrawn(SEED)),
                doing(example) + " twice, with the same input and seed, gave different results",
                "Take all randomness from the request's seed, and keep nothing between calls.");
        ContractAsserts.same(
                first,
                use(setup.options(), example, SEED, BACKWARDS),
                doing(example) + " gave another result when context.forEach ran its tasks in another order",
                "Give each task its own slot for results and its own random numbers.");
    }

    void survivesThreads() {
        Options options = setup.options();
        ThreadSafetyCheck.run(doing(ordinary()), thread -> {
            ExampleCurves example = ordinary().redrawn(SEED + thread);
            return () -> use(options, example, SEED + thread, Context.SILENT);
        });
    }

    final Contract degenerateCurves() {
        return Contract.of("degenerate curves", () -> {
            Options options = setup.options();
            for (ExampleCurves example :
                    ordinary().degenerate(fewest(options, ordinary().all().timeline()))) {
                answersOrRefuses(options, example, doing(example));
            }
        });
    }

    private void takesAllowedOptions() {
        ExampleCurves example = ordinary();
        setup.variations().forEach((change, options) -> {
            try {
                answersOrRefuses(options, example, doing(example));
            } catch (ContractViolation violation) {
                throw new ContractViolation(
                        ContractVerdict.Result.BROKEN,
                        "Its declaration allows '" + change + "', which fails: narrow the option, or make it work. "
                                + violation.getMessage(),
                        violation.getCause());
            }
        });
    }

    /** The engine never hands over fewer curves than an extension declares. */
    final void answersOrRefuses(Options options, ExampleCurves example, String doing) {
        if (example.size() >= fewest(options, example.all().timeline())) {
            ContractAsserts.unlessRefused(() -> useAtEdge(options, example))
                    .ifPresent(result -> ContractAsserts.finite(doing, result));
        }
    }
}

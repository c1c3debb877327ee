package org.curvecast.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.SeriesSharing;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.api.View;

/** Checks that an estimator and its predictors keep the contracts of the API. */
final class EstimatorChecks extends ExtensionChecks {
    private static final double SHORTCUT_TOLERANCE = 1e-9;
    private static final int MOST_VARIATIONS = 6;

    private final Estimator estimator;

    EstimatorChecks(Estimator estimator, CheckedOptions setup) {
        super(setup);
        this.estimator = estimator;
    }

    @Override
    List<Contract> own() {
        return List.of(
                Contract.of("inputs untouched", this::leavesInputs),
                Contract.of("state restored", this::restores),
                Contract.of("shortcuts", this::shortcutsAgree),
                Contract.of("uses the history", this::usesHistory),
                Contract.of("forecast tasks", this::servesTasks),
                Contract.of("views", this::showsViews),
                Contract.of("own distribution", this::suppliesSoundDistribution),
                Contract.of("across series", this::fitsAcrossSeries),
                degenerateCurves(),
                Contract.since("0.2.0", "covariates", this::survivesCovariates));
    }

    @Override
    String doing(ExampleCurves example) {
        return "Fitting and forecasting " + example.description();
    }

    @Override
    int fewestCurves(Options options, Timeline timeline) {
        return estimator.fewestCurves(options, timeline);
    }

    @Override
    double[][] use(Options options, ExampleCurves example, long seed, Context context) {
        return forecasts(fit(options, example, seed, context), example, context);
    }

    @Override
    double[][] useAtEdge(Options options, ExampleCurves example) {
        Predictor predictor = fit(options, example, SEED, Context.SILENT);
        double[][] forecasts = forecasts(predictor, example, Context.SILENT);
        requireDrawable("views() after fitting " + example.description(), predictor);
        return forecasts;
    }

    private Predictor fit(Options options, ExampleCurves example, long seed, Context context) {
        return ContractAsserts.call(
                "Fitting " + example.description(),
                () -> estimator.fit(
                        request(example.training(), options).withSeed(seed).withContext(context)));
    }

    private double[][] forecasts(Predictor predictor, ExampleCurves example, Context context) {
        Curves curves = example.training();
        String doing = "Forecasting from " + example.description();
        forecast(doing, predictor, ForecastRequest.of(handed(curves), 1).withContext(context));
        return forecast(doing, predictor, ahead(curves).withContext(context));
    }

    @Override
    void exercise() {
        super.exercise();
        Predictor predictor = fit(ordinary().training());
        // A state that fails is the business of another contract.
        ContractAsserts.unlessBroken(() -> restore(ContractAsserts.call("state()", predictor::state)));
    }

    @Override
    void survivesThreads() {
        super.survivesThreads();
        Predictor shared = fit(ordinary().training());
        ThreadSafetyCheck.run("Forecasting with one predictor", thread -> {
            Curves history = ordinary().redrawn(SEED + thread).all();
            return () -> forecast(shared, history);
        });
    }

    private void leavesInputs() {
        Curves curves = ordinary().training();
        Curves earlier = curves.first(curves.size() - 1);
        Predictor previous = fit(earlier);
        double[][] before = forecast(previous, curves);
        refit(previous, curves);
        ContractAsserts.same(
                before,
                forecast(previous, curves),
                "After refit, the previous predictor gave other forecasts",
                "Copy what refit updates: the engine goes on using the previous predictor.");
        ContractAsserts.owned("forecast", () -> previous.forecast(ahead(curves)));

        FitRequest request = request(curves, setup.options());
        List<FitRequest> requests = List.of(request, request.withOptions(setup.options()));
        List<FitRequest> handed = new ArrayList<>(requests);
        ContractAsserts.call("fitAll", () -> estimator.fitAll(handed));
        if (!handed.equals(requests)) {
            throw new ContractViolation("fitAll changed the list of requests that it was handed. Work on a copy.");
        }
    }

    private void restores() {
        ExampleCurves example = ordinary();
        Predictor fitted = fit(example.training());
        double[][] expected = forecast(fitted, example.all());
        ContractAsserts.plain(ContractAsserts.call("chosen()", fitted::chosen));
        State state = ContractAsserts.call("state()", fitted::state);
        requireSavable(state);
        ContractAsserts.knownLayout(estimator, state);
        // A restore that leans on the estimator's latest fit would otherwise pass.
        fit(example.redrawn(2).training());
        Predictor restored = restore(state);
        String change = "Put all that forecast uses into state(), at full precision, and read it in restore.";
        ContractAsserts.same(
                expected, forecast(restored, example.all()), "The restored predictor gave other forecasts", change);
        ContractAsserts.same(
                expected,
                forecast(
                        restore(ContractAsserts.call("state() of a restored predictor", restored::state)),
                        example.all()),
                "A predictor that was restored twice gave other forecasts",
                change);
    }

    /** A fit may have had tomorrow's covariate where a forecast has not, so the last case is also put to an ordinary fit. */
    private void survivesCovariates() {
        if (!estimator.takesCovariates()) {
            return;
        }
        List<ExampleCurves> examples = ordinary().withAwkwardCovariates();
        examples.forEach(example -> answersOrRefuses(setup.options(), example, doing(example)));
        ExampleCurves ended = examples.get(examples.size() - 1);
        Predictor fitted = fit(ordinary().training());
        String doing = "Forecasting from " + ended.description() + ", after a fit that knew it ahead";
        ContractAsserts.unlessRefused(() -> forecast(doing, fitted, ahead(ended.training())))
                .ifPresent(result -> ContractAsserts.finite(doing, result));
    }

    private void fitsAcrossSeries() {
        if (estimator.sharing() == SeriesSharing.POOLED || estimator.sharing() == SeriesSharing.JOINT) {
            new AcrossSeriesCheck(estimator, setup.options(), ordinary()).run();
        }
    }

    private void suppliesSoundDistribution() {
        Predictor fitted = fit(ordinary().training());
        ForecastRequest request = ahead(ordinary().all());
        boolean supplies = ContractAsserts.call("paths", () -> fitted.paths(request, 1, SEED))
                        .isPresent()
                || ContractAsserts.call("quantiles", () -> fitted.quantiles(request, new double[] {50}))
                        .isPresent();
        if (supplies) {
            // A state that fails is the business of another contract.
            DistributionCheck.run(
                    fitted,
                    ContractAsserts.unlessBroken(() -> restore(ContractAsserts.call("state()", fitted::state)))
                            .orElse(fitted),
                    request);
        }
    }

    private static void requireSavable(Object value) {
        if (value instanceof State state) {
            state.keys().forEach(key -> requireSavable(state.get(key)));
        } else if (value instanceof List<?> branches) {
            branches.forEach(EstimatorChecks::requireSavable);
        } else if (value instanceof Predictor && !(value instanceof StubCandidates.Blend)) {
            throw new ContractViolation(
                    "state() holds a predictor that did not come from Candidates.fit, so it cannot be"
                            + " saved. Put that predictor's state() in its place.");
        }
    }

    /** The default methods only call fit, so there is nothing to compare where they stand. */
    private void shortcutsAgree() {
        Curves curves = ordinary().training();
        if (overrides("refit")) {
            refitAgrees(curves);
        }
        if (overrides("fitAll")) {
            fitAllAgrees(curves);
        }
    }

    private boolean overrides(String name) {
        return Arrays.stream(estimator.getClass().getMethods())
                .anyMatch(method -> method.getName().equals(name)
                        && !method.getDeclaringClass().equals(Estimator.class));
    }

    private void refitAgrees(Curves curves) {
        Predictor updated = fit(curves);
        for (int more : new int[] {1, 2, ExampleCurves.LATER}) {
            Curves longer = ordinary().all().first(curves.size() + more);
            updated = refit(updated, longer);
            if (!estimator.refitsExactly()) {
                comesClose(forecast(fit(longer), longer), forecast(updated, longer), longer);
                continue;
            }
            ContractAsserts.near(
                    forecast(fit(longer), longer),
                    forecast(updated, longer),
                    SHORTCUT_TOLERANCE,
                    "refit on " + longer.size() + " curves gave other forecasts than fit on the same curves",
                    "Make them agree to 1e-9, let refitsExactly() return false, or remove refit.");
        }
    }

    private static void comesClose(double[][] fresh, double[][] refitted, Curves curves) {
        ContractAsserts.finite("Forecasting after refit", refitted);
        double change = ContractAsserts.distance(
                curves.first(curves.size() - 1).toArray(), curves.skip(1).toArray());
        if (ContractAsserts.distance(fresh, refitted) > change / 2) {
            throw new ContractViolation(
                    "refit on " + curves.size() + " curves gave forecasts further from those of fit than half the"
                            + " usual change between curves. Let it come closer, or remove refit.");
        }
    }

    private void fitAllAgrees(Curves curves) {
        FitRequest usual = request(curves, setup.options());
        List<FitRequest> requests = new ArrayList<>(List.of(usual));
        List<double[][]> expected = new ArrayList<>();
        expected.add(forecast(fit(curves), curves));
        for (Options options : setup.variations().values()) {
            if (requests.size() <= MOST_VARIATIONS && fewest(options, curves.timeline()) <= curves.size()) {
                FitRequest request = usual.withOptions(options);
                plainForecast(request).ifPresent(forecast -> {
                    requests.add(request);
                    expected.add(forecast);
                });
            }
        }
        List<Predictor> all = ContractAsserts.call("fitAll", () -> estimator.fitAll(new ArrayList<>(requests)));
        if (all.size() != requests.size()) {
            throw new ContractViolation("fitAll gave " + all.size() + " predictors for " + requests.size()
                    + " requests. Return one for each, in order.");
        }
        for (int i = 0; i < all.size(); i++) {
            ContractAsserts.near(
                    expected.get(i),
                    forecast(all.get(i), curves),
                    SHORTCUT_TOLERANCE,
                    "fitAll gave other forecasts than fit for the options "
                            + requests.get(i).options(),
                    "Make them agree to 1e-9, or remove fitAll.");
        }
    }

    /** Options that fail the plain way are the business of another contract. */
    private Optional<double[][]> plainForecast(FitRequest request) {
        return ContractAsserts.unlessBroken(
                () -> forecast(ContractAsserts.call("fit", () -> estimator.fit(request)), request.curves()));
    }

    /** A model may ignore the history, as a fixed mean does, but then it must not favour its last training curves. */
    private void usesHistory() {
        ExampleCurves example = ordinary();
        int size = example.size();
        Predictor predictor = fit(example.training());
        for (Curves history : List.of(example.all(), example.all().skip(ExampleCurves.LATER))) {
            String doing = "Forecasting from a history other than the training curves";
            ContractAsserts.finite(doing, forecast(doing, predictor, ahead(history)));
        }
        double step = 5;
        int stretch = example.all().timeline().period();
        Curves lateRaised = example.raised(size - stretch, size, step).training();
        double[][] usual = forecast(predictor, example.training());
        if (ContractAsserts.distance(usual, forecast(predictor, lateRaised)) > 0) {
            return;
        }
        Curves earlyRaised = example.raised(0, stretch, step).training();
        double late = ContractAsserts.distance(usual, forecast(fit(lateRaised), lateRaised));
        double early = ContractAsserts.distance(usual, forecast(fit(earlyRaised), earlyRaised));
        if (late > step / 2 && late > 5 * early) {
            throw new ContractViolation(
                    "Raising the last training curves moved the forecast, but raising the last curves of"
                            + " the history did not. Read the latest curves from request.history() in forecast: the engine"
                            + " reuses a predictor at later origins.");
        }
    }

    /** Readings come late and saved models are put to other uses, so a forecast's task may be any other than the fit's. */
    private void servesTasks() {
        Curves history = ordinary().training();
        int points = history.grid().size();
        double[] begun = ordinary().all().curve(history.size());
        begun[0] = Double.NaN;
        ForecastTask usual = ForecastTask.of(1, points / 3);
        Predictor fitted = ContractAsserts.call(
                "Fitting for a task of " + usual,
                () -> estimator.fit(request(history, setup.options()).withTask(usual)));
        // A state that fails without a task is the business of another contract.
        Optional<Predictor> restored = ContractAsserts.unlessBroken(() -> {
                    restores();
                    return true;
                })
                .map(sound -> restore(ContractAsserts.call("state()", fitted::state)));
        for (ForecastTask task :
                List.of(usual, ForecastTask.NEXT, ForecastTask.of(1, 1), ForecastTask.of(2, points - 1))) {
            String doing = "Forecasting with " + task + " after a fit for " + usual;
            ForecastRequest request = ahead(history).withTask(task, begun);
            double[][] forecasts = forecast(doing, fitted, request);
            ContractAsserts.finite(doing, forecasts);
            if (restored.isPresent()) {
                ContractAsserts.same(
                        forecasts,
                        forecast(doing, restored.get(), request),
                        doing + " gave other forecasts once restored",
                        "Put the fit's task into state().");
            }
        }
    }

    private void showsViews() {
        ExampleCurves example = ordinary();
        Predictor fitted = fit(example.training());
        double[][] before = forecast(fitted, example.all());
        requireDrawable("views()", fitted);
        ContractAsserts.same(
                before,
                forecast(fitted, example.all()),
                "After views(), the predictor gave other forecasts",
                "Make views from copies, and change no field.");
        // A state that fails is the business of another contract.
        ContractAsserts.unlessBroken(() -> restore(ContractAsserts.call("state()", fitted::state)))
                .ifPresent(restored -> requireDrawable("views() of a restored predictor", restored));
    }

    private static void requireDrawable(String doing, Predictor predictor) {
        for (View offered : ContractAsserts.call(doing, predictor::views)) {
            View view = ContractAsserts.present(doing, offered);
            if (ContractAsserts.present("The title of a view", view.title()).isBlank()) {
                throw new ContractViolation(doing + " gave a view without a title. Say in a few words what it shows.");
            }
            if (!Arrays.stream(view.x()).allMatch(Double::isFinite)
                    || Arrays.stream(view.values())
                            .flatMapToDouble(Arrays::stream)
                            .anyMatch(Double::isInfinite)) {
                throw new ContractViolation(
                        doing + " gave the " + view + ", which holds an infinity or a place that is NaN."
                                + " Guard divisions, and use NaN only for a value that is absent.");
            }
        }
    }

    private Curves handed(Curves curves) {
        return estimator.takesCovariates() ? curves : curves.withCovariates(List.of(), 0);
    }

    private FitRequest request(Curves curves, Options options) {
        Curves handed = handed(curves);
        return FitRequest.of(handed, options).withSeed(SEED).withCandidates(new StubCandidates(handed));
    }

    private ForecastRequest ahead(Curves history) {
        return ForecastRequest.of(handed(history), ExampleCurves.HORIZON);
    }

    private Predictor fit(Curves curves) {
        return ContractAsserts.call(
                "Fitting " + curves.size() + " curves", () -> estimator.fit(request(curves, setup.options())));
    }

    private Predictor refit(Predictor previous, Curves curves) {
        return ContractAsserts.call("refit", () -> estimator.refit(previous, request(curves, setup.options())));
    }

    private Predictor restore(State state) {
        return ContractAsserts.call("Restoring a predictor from its state()", () -> estimator.restore(state));
    }

    private double[][] forecast(Predictor predictor, Curves history) {
        return forecast("Forecasting from " + history.size() + " curves", predictor, ahead(history));
    }

    private static double[][] forecast(String doing, Predictor predictor, ForecastRequest request) {
        String fully = doing + " with horizon " + request.horizon();
        return ContractAsserts.shape(
                fully,
                ContractAsserts.call(fully, () -> predictor.forecast(request)),
                request.horizon(),
                request.history().grid().size());
    }
}

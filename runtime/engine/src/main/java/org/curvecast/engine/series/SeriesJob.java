package org.curvecast.engine.series;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.curvecast.api.Amount;
import org.curvecast.api.Estimator;
import org.curvecast.api.Goal;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.api.Timeline;
import org.curvecast.data.fill.GapFiller;
import org.curvecast.data.holiday.HolidayCovariate;
import org.curvecast.data.panel.ClockRows;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.backtest.BaseForecast;
import org.curvecast.engine.backtest.FitSettings;
import org.curvecast.engine.backtest.ForecastFinisher;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.backtest.MetricScorer;
import org.curvecast.engine.backtest.OriginForecast;
import org.curvecast.engine.backtest.ScoringScale;
import org.curvecast.engine.backtest.SeriesBounds;
import org.curvecast.engine.backtest.SeriesPanel;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.band.DistributionRequest;
import org.curvecast.engine.model.CovariateChoice;
import org.curvecast.engine.model.ModelSpec;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.SummaryPlan;
import org.curvecast.engine.plan.TotalsPlan;

/** Applies a plan to one series, and works out the sizes that depend on the data, such as the number of test curves. */
public final class SeriesJob {
    private static final int LONGEST_DEFAULT_TEST = 91;

    /** Beyond this many values in a forecast, a year of errors would cost more than it gives. */
    private static final int MANY_VALUES = 1000;

    /** Summaries and scores come from at least this many paths, however few are written. */
    static final int FEWEST_PATHS = 500;

    /** The bands of a total come from this many summed paths, unless more are drawn anyway. */
    private static final int SUMMED_PATHS = 200;

    private final Plan plan;
    private final Series series;
    private final GapFiller filling;
    private final SeriesTiming timing;
    private final SeriesPanel panel;
    private final Reconciler reconciler;
    private final boolean backtest;
    private final List<Double> levels;
    private final List<MetricScorer> scorers;

    private SeriesJob(
            Plan plan,
            Series series,
            GapFiller filling,
            SeriesTiming timing,
            SeriesPanel panel,
            Reconciler reconciler,
            boolean backtest,
            List<Double> levels,
            List<MetricScorer> scorers) {
        this.plan = plan;
        this.series = series;
        this.filling = filling;
        this.timing = timing;
        this.panel = panel;
        this.reconciler = reconciler;
        this.backtest = backtest;
        this.levels = levels;
        this.scorers = scorers;
    }

    /** Returns the job of a series as it was read. */
    public static SeriesJob of(Plan plan, Series read, boolean backtest) {
        List<Double> levels = plan.forecast().get(PipelineKeys.LEVELS);
        SeriesTiming timing = new SeriesTiming(plan, read);
        Series published = timing.last().issued().map(read::publishedBy).orElse(read);
        Series known = timing.endsTheData()
                ? published.endingAt(timing.last().origin(), timing.last().known())
                : published;
        // No forecast of the backtest or of a saved model's fit reaches further.
        int ahead = timing.last().skipped()
                + plan.forecast().get(PipelineKeys.HORIZON)
                + plan.backtest().get(PipelineKeys.STEPS)
                + 1;
        Series series;
        try {
            series = HolidayCovariate.addTo(known, plan.data().orElseThrow().keys(), ahead);
        } catch (InputException refused) {
            throw new InputException(List.of(plan.places().at("data.holidays", refused.getMessage())));
        }
        if (hasClockRows(plan) && read.labels().zone().isEmpty()) {
            throw new InputException(
                    List.of(
                            plan.places()
                                    .at(
                                            "forecast.rows",
                                            "'rows: clock' needs to know when the clocks change. Set data.zone, such as Australia/Melbourne.")));
        }

        for (SummaryPlan summary : plan.summaries()) {
            try {
                SummaryWindow.points(summary, SummaryWindow.headings(series));
            } catch (InputException refused) {
                throw new InputException(List.of(plan.places()
                        .at("forecast.summaries." + plan.summaries().indexOf(summary), refused.getMessage())));
            }
        }
        return new SeriesJob(
                plan,
                series,
                new GapFiller(series, plan.data().orElseThrow().keys()),
                timing,
                SeriesPanel.NONE,
                Reconciler.NONE,
                backtest,
                levels,
                MetricScorer.all(plan.metrics(), levels));
    }

    private static boolean hasClockRows(Plan plan) {
        return plan.forecast().get(PipelineKeys.ROWS).equals("clock");
    }

    /** Returns the real intervals of a forecast's curve, if they are asked for and its clocks change. */
    Optional<ClockRows> clockRows(OriginForecast raw, int index, BandedCurve forecast) {
        return hasClockRows(plan) && raw.isOnDataScale()
                ? ClockRows.of(series, index, forecast.values().length)
                : Optional.empty();
    }

    SeriesJob withModels(List<ModelPlan> models) {
        return new SeriesJob(
                plan.withModels(models), series, filling, timing, panel, reconciler, backtest, levels, scorers);
    }

    /** Returns this job without the metrics and bands that its first score does not need. */
    SeriesJob withFirstScoreAlone() {
        return new SeriesJob(
                plan,
                series,
                filling,
                timing,
                panel,
                Reconciler.NONE,
                backtest,
                scorers.get(0).level().stream().toList(),
                scorers.subList(0, 1));
    }

    public Plan plan() {
        return plan;
    }

    public Series series() {
        return series;
    }

    /** Returns the curves as known at each origin. */
    public GapFiller filling() {
        return filling;
    }

    /** Returns this job among the series that fits across series are made from. */
    public SeriesJob among(SeriesPanel others) {
        return new SeriesJob(plan, series, filling, timing, others, reconciler, backtest, levels, scorers);
    }

    /** Returns this job with its forecasts made to agree with those of other series. */
    public SeriesJob reconciledBy(Reconciler other) {
        return new SeriesJob(plan, series, filling, timing, panel, other, backtest, levels, scorers);
    }

    boolean isReconciled() {
        return !reconciler.equals(Reconciler.NONE);
    }

    /** Returns the last step of a model's forecasts for one purpose. */
    Function<BaseForecast, BandedCurve> reconciler(String model, String purpose) {
        return base -> reconciler.reconcile(model, purpose, base);
    }

    /** Returns this series as one of a panel. */
    public SeriesPanel.Member asMember() {
        return new SeriesPanel.Member(filling, timing.clock());
    }

    SeriesPanel panel() {
        return panel;
    }

    SeriesTiming timing() {
        return timing;
    }

    /** Returns the cutoff of the final forecast. */
    Cutoff cutoff() {
        return timing.last();
    }

    /** Returns the series without the values that the final forecast ignores. */
    Series latest() {
        return cutoff().stated() ? series.endingAt(cutoff().origin(), cutoff().known()) : series;
    }

    /** Returns whether a backtest was asked for. */
    boolean backtest() {
        return backtest;
    }

    /** Returns the levels of the bands. */
    List<Double> levels() {
        return levels;
    }

    /** Returns a scorer for each row of scores. */
    public List<MetricScorer> scorers() {
        return scorers;
    }

    /** Returns what the first metric counts as good. A forecast without a backtest needs no metric. */
    public Goal goal() {
        return scorers.isEmpty() ? Goal.LOW : scorers.get(0).goal();
    }

    public int size() {
        return series.curves().size();
    }

    public Timeline timeline() {
        return series.curves().timeline();
    }

    /** Returns the number of test curves. */
    public int test() {
        int fifth = Math.min(LONGEST_DEFAULT_TEST, Math.max(size() / 5, steps()));
        return backtest ? plan.backtest().find(PipelineKeys.TEST).orElse(leavesOneOut() ? 1 : fifth) : 0;
    }

    public boolean leavesOneOut() {
        return plan.backtest().get(PipelineKeys.SCHEME).equals(PipelineKeys.LEAVE_ONE_OUT);
    }

    /** Returns the scale of the scores. */
    public ScoringScale scale() {
        return plan.backtest().get(PipelineKeys.SCALE).equals("data")
                ? ScoringScale.DATA
                : new ScoringScale(plan.transforms());
    }

    /** Returns the number of whole curves that the first forecast knows: of the backtest, or else the final one. */
    int firstTestOrigin() {
        return test() > 0 && test() <= size() ? timing.ofTest(size() - test()).origin() : cutoff().origin() - test();
    }

    /** Returns the number of whole curves that a backtest knows when it forecasts a curve as step 1. */
    public int originOf(int target) {
        return timing.ofTest(target).origin();
    }

    int steps() {
        return plan.backtest().get(PipelineKeys.STEPS);
    }

    public int horizon() {
        return plan.forecast().get(PipelineKeys.HORIZON);
    }

    OptionalInt validation() {
        return plan.backtest()
                .find(PipelineKeys.VALIDATION)
                .map(OptionalInt::of)
                .orElseGet(OptionalInt::empty);
    }

    /** Returns the length of the validation stretch before the first test origin. */
    int firstValidation() {
        return validation().orElse(firstTestOrigin() / 5);
    }

    /** Returns how many curves before the test curves the backtest's one fit leaves out. */
    int heldOut() {
        boolean never = plan.backtest()
                .find(PipelineKeys.REFIT)
                .filter(Amount.Rule.class::isInstance)
                .isPresent();
        return never && !leavesOneOut() && test() > 0 ? validation().orElse(0) : 0;
    }

    /** Returns whether a covariate comes from the calendar, and so is always known. */
    boolean isCalendar(String covariate) {
        return HolidayCovariate.is(covariate, plan.data().orElseThrow().keys());
    }

    public boolean hasCovariates() {
        return !series.curves().covariates().isEmpty();
    }

    FitSettings fitSettings() {
        return new FitSettings(
                validation(),
                plan.seed(),
                Math.max(steps(), horizon()),
                scorers.isEmpty() ? 2 : scorers.get(0).lossExponent());
    }

    /** Returns how many origins one fit serves. */
    int refitEvery(Estimator estimator) {
        return plan.backtest()
                .find(PipelineKeys.REFIT)
                .map(amount -> amount instanceof Amount.Count count ? count.value() : size())
                .orElse(estimator.isCostly() ? size() : 1);
    }

    /** Returns how many of a test curve's first points count as known. */
    public int observed() {
        return plan.backtest().get(PipelineKeys.OBSERVED);
    }

    /** Returns what is wanted of the distribution of a forecast of so many curves, the skipped ones included. */
    DistributionRequest distribution(int steps) {
        Options keys = plan.forecast();
        int paths = keys.get(PipelineKeys.PATHS);
        boolean sampled =
                paths > 0 || !plan.summaries().isEmpty() || scorers.stream().anyMatch(MetricScorer::needsDistribution);
        boolean summed = plan.reconciles()
                && !(levels.isEmpty() && keys.get(PipelineKeys.QUANTILES).isEmpty());
        boolean large = (long) steps * series.curves().grid().size() > MANY_VALUES;
        return new DistributionRequest(
                levels,
                keys.get(PipelineKeys.BANDS).equals("simultaneous"),
                keys.get(PipelineKeys.QUANTILES),
                sampled ? Math.max(FEWEST_PATHS, paths) : summed ? SUMMED_PATHS : 0,
                keys.find(PipelineKeys.ERRORS).orElse(large ? 99 : 365),
                plan.reconciles(),
                plan.seed());
    }

    /** Returns the known points of the curve after a cutoff's origin, with NaN for the others; or none if it has not begun. */
    double[] begun(Cutoff cutoff) {
        return cutoff.known() == 0 ? new double[0] : timing.clock().firstPoints(cutoff.origin(), cutoff.known());
    }

    /** Returns whether a forecast needs the model's earlier errors, for bands, for MinT or to update it from a curve that has begun. */
    boolean needsErrors(Cutoff cutoff) {
        return distribution(1).isWanted()
                || cutoff.known() > 0
                || plan.totals().filter(TotalsPlan::isMinT).isPresent();
    }

    SeriesBounds bounds() {
        return SeriesBounds.of(plan.bounds(), series.curves());
    }

    ForecastFinisher finisher(Estimator estimator, KnownCurves past, SeriesBounds bounds, int delivered) {
        return new ForecastFinisher(
                past,
                bounds,
                distribution(past.skipped() + delivered),
                !estimator.isOutsideForecast(),
                BaseForecast::curve);
    }

    List<ModelSpec> specs(ModelPlan model) {
        CovariateChoice covariates = ModelInputs.of(this, model).choice();
        return model.settings().stream()
                .map(options ->
                        new ModelSpec(model.transforms(), model.estimator(), options, covariates, model.across()))
                .toList();
    }
}

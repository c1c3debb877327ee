package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.curvecast.engine.CovariateEffect;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.Headline;
import org.curvecast.report.text.PlainNumbers;
import org.curvecast.report.text.ScoreFormat;

/** Adds the section on how step 1 differs from the usual curve, and what each covariate adds to it. */
final class ReasonsSection {
    private static final int MOST_DRAWN = 12;

    private final Results results;
    private final Headline headline;
    private final CurveWords words;
    private final ForecastCurve curve;
    private final ChartPoints points;
    private final PlainNumbers digits;

    ReasonsSection(Results results, Headline headline) {
        this.results = results;
        this.headline = headline;
        this.words = headline.words();
        this.curve = headline.curve();
        this.points = ChartPoints.ofCurve(words, curve);
        this.digits = headline.peak().digits();
    }

    /** Returns the best model that takes covariates, or else the headline's. */
    ModelResult add(HtmlPage page, PageBudget budget) {
        ModelResult best = Headline.speaker(results).orElseThrow();
        PageSection section = page.section("Why", "Why this forecast");
        List<ChartSpec> charts = new ArrayList<>();
        compareWithUsual(section, best).ifPresent(charts::add);

        Map<String, List<CovariateEffect>> effects = effects(section, budget);
        if (effects.isEmpty()) {
            section.figures(charts);
            return best;
        }
        String model = effects.keySet().iterator().next();
        List<CovariateEffect> own = Objects.requireNonNull(effects.get(model));
        List<CovariateEffect> drawn = own.subList(0, Math.min(MOST_DRAWN, own.size()));
        charts.add(effectChart(model, drawn));
        section.text(
                        model.equals(best.name())
                                ? "Against a forecast made again with one covariate at its usual values:"
                                : CurveWords.quoted(best.name()) + " does not forecast from covariates. For "
                                        + CurveWords.quoted(model)
                                        + ", against a forecast made again with one covariate at its usual values:")
                .list(drawn.stream().map(this::sentence).toList())
                .figures(charts)
                .subheading("The covariates")
                .figures(drawn.stream()
                        .filter(effect -> effect.values().length > 0)
                        .map(this::covariateChart)
                        .toList());
        table(section, effects);
        return results.model(model);
    }

    private Optional<ChartSpec> compareWithUsual(PageSection section, ModelResult model) {
        SeriesHistory history = results.history();
        List<Integer> curves = history.usualCurves();
        List<double[]> earlier = curves.stream().map(history::observed).toList();
        double[] values = curve.values();
        double[] usual = new double[values.length];
        Arrays.setAll(usual, j -> median(earlier, words.gridPoint(curve, j)));
        int[] compared = IntStream.range(0, values.length)
                .filter(j -> !Double.isNaN(usual[j]))
                .toArray();
        if (compared.length == 0) {
            section.text("There is no earlier curve to compare it with.");
            return Optional.empty();
        }
        double shift = Arrays.stream(compared)
                .mapToDouble(j -> values[j] - usual[j])
                .average()
                .orElseThrow();
        double level =
                Arrays.stream(compared).mapToDouble(j -> usual[j]).average().orElseThrow();
        boolean positive = Arrays.stream(compared).allMatch(j -> usual[j] >= 0) && level > 0;
        int widest = Arrays.stream(compared)
                .boxed()
                .max(Comparator.comparingDouble(j -> Math.abs(values[j] - usual[j])))
                .orElseThrow();
        String kind = "usual " + words.kindOf(curves);
        double gap = values[widest] - usual[widest];
        section.lead("On average, the forecast is "
                + (digits.isZero(shift)
                        ? "level with"
                        : digits.text(Math.abs(shift))
                                + (positive ? " (" + ScoreFormat.fixed(100 * Math.abs(shift) / level, 1) + "%)" : "")
                                + side(shift))
                + " the " + kind + "."
                + (digits.isZero(gap)
                        ? ""
                        : " It differs most " + words.at(curve, widest) + ", where it is " + digits.text(Math.abs(gap))
                                + side(gap) + "."));
        String source = curves.size() == 1
                ? "that of " + history.label(curves.get(0))
                : "the median of " + curves.size() + ", from " + history.label(curves.get(0)) + " to "
                        + history.label(curves.get(curves.size() - 1));
        return Optional.of(
                ChartSpec.of("lines", "Beside the " + kind, "The " + kind + " is " + source + "." + points.remark())
                        .axes(points.title(), ValueLabel.of(results))
                        .with("x", points.headings())
                        .with("model", model.name())
                        .with("styles", List.of("first", "reference"))
                        .rows(List.of("forecast", kind), List.of(points.pick(values), points.pick(usual))));
    }

    private static String side(double difference) {
        return difference > 0 ? " above" : " below";
    }

    private static double median(List<double[]> curves, int point) {
        double[] sorted = curves.stream()
                .filter(each -> point < each.length && !Double.isNaN(each[point]))
                .mapToDouble(each -> each[point])
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** Returns the effects of each model that has some, the best model and the largest effect first. */
    private Map<String, List<CovariateEffect>> effects(PageSection section, PageBudget budget) {
        Map<String, List<CovariateEffect>> all = new LinkedHashMap<>();
        for (ModelResult model : results.ranking()) {
            try {
                List<CovariateEffect> own = (budget.everyModel() || all.isEmpty())
                                && !model.forecast().isEmpty()
                        ? model.covariateEffects()
                        : List.of();
                if (!own.isEmpty()) {
                    all.put(
                            model.name(),
                            own.stream()
                                    .sorted(Comparator.comparingDouble(effect -> -Arrays.stream(effect.added())
                                            .map(Math::abs)
                                            .sum()))
                                    .toList());
                }
            } catch (CancellationException stopped) {
                throw stopped;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
                // A plugin's fault here takes nothing from its forecasts.
                section.note(model.name() + " could not forecast with usual covariates: "
                        + (fault.getMessage() == null ? fault : fault.getMessage()));
            }
        }
        return all;
    }

    private String sentence(CovariateEffect effect) {
        String name = CurveWords.quoted(effect.name());
        String when = effect.curve().equals(curve.curve())
                ? ""
                : " Its last known " + words.noun() + ", " + effect.curve() + ", was changed.";
        if (effect.values().length > 0 && Arrays.equals(effect.values(), effect.usual())) {
            return name + " is as usual, so it adds nothing.";
        }
        String state = effect.values().length == 0 ? "" : state(effect);
        if (Arrays.stream(effect.added()).allMatch(digits::isZero)) {
            return name + state + " makes no difference to this model." + when;
        }
        return name + state + " " + moves(mean(effect.added()), "the mean") + ", and "
                + moves(atPeak(effect), "the value " + words.at(curve, headline.peakPoint())) + "." + when;
    }

    /** A flag, such as a holiday, has no mean worth giving. */
    private static String state(CovariateEffect effect) {
        double now = mean(effect.values());
        double usual = mean(effect.usual());
        boolean flag = Arrays.stream(effect.values()).allMatch(value -> value == Math.rint(now))
                && Arrays.stream(effect.usual()).allMatch(value -> value == Math.rint(usual));
        PlainNumbers own = flag ? new PlainNumbers(0) : PlainNumbers.of(now, usual);
        return (flag ? " is " : " averages ") + own.text(now) + ", against a usual " + own.text(usual) + ". It";
    }

    private String moves(double amount, String what) {
        return digits.isZero(amount)
                ? "leaves " + what + " as it is"
                : (amount > 0 ? "raises " : "lowers ") + what + " by " + digits.text(Math.abs(amount));
    }

    private double atPeak(CovariateEffect effect) {
        return effect.added()[headline.peakPoint()];
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    private ChartSpec effectChart(String model, List<CovariateEffect> effects) {
        return ChartSpec.of(
                        "lines",
                        "What each covariate adds",
                        "Above zero, a covariate raises the forecast of " + model
                                + ". The effects need not add up to the whole difference.")
                .axes(points.title(), "added to " + ValueLabel.of(results))
                .with("x", points.headings())
                .with("model", model)
                .with("zero", true)
                .with("target", 0)
                .rows(
                        effects.stream().map(CovariateEffect::name).toList(),
                        effects.stream()
                                .map(effect -> points.pick(effect.added()))
                                .toList());
    }

    private ChartSpec covariateChart(CovariateEffect effect) {
        ChartPoints grid = ChartPoints.ofData(results.history());
        return ChartSpec.of("lines", effect.name(), grid.remark().strip())
                .axes(grid.title(), "")
                .with("x", grid.headings())
                .with("small", true)
                .with("styles", List.of("first", "reference"))
                .rows(List.of(effect.curve(), "usual"), List.of(grid.pick(effect.values()), grid.pick(effect.usual())));
    }

    private void table(PageSection section, Map<String, List<CovariateEffect>> effects) {
        List<List<String>> rows = new ArrayList<>();
        effects.forEach((model, own) -> own.forEach(effect -> rows.add(List.of(
                model,
                effect.name(),
                digits.cell(mean(effect.added())),
                digits.cell(atPeak(effect)),
                headline.total().digits().cell(Arrays.stream(effect.added()).sum())))));
        section.table(
                "What each covariate adds",
                List.of(
                        "model",
                        "covariate",
                        "adds to the mean",
                        "adds " + words.at(curve, headline.peakPoint()),
                        "adds to the total"),
                rows,
                column -> column > 1);
    }
}

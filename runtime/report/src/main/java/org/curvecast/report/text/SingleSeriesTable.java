package org.curvecast.report.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;

/** Lays out the models of one series as a table, best first. */
public final class SingleSeriesTable {
    /** The heading of the column of skills. */
    public static final String SKILL = "skill";

    /** The heading of the column that says whether a gap is real. */
    public static final String GAP = "gap to leader";

    private SingleSeriesTable() {}

    /** Ranks results in which at least one model ran to the end. */
    public static TextTable of(Results results) {
        ModelResult best = results.ranking().get(0);
        List<Score> shown = shownScores(best);
        List<String> header = new ArrayList<>(List.of("rank", "model"));
        shown.forEach(score -> header.add(score.metric() + (score.step() > 1 ? " step " + score.step() : "")));
        boolean skilled =
                results.ranking().stream().anyMatch(model -> model.skill().isPresent());
        boolean tested =
                results.ranking().stream().anyMatch(model -> model.pValue().isPresent());
        boolean noted =
                results.ranking().stream().anyMatch(model -> !notes(model).isEmpty());
        List<String> footnotes = new ArrayList<>();
        if (skilled) {
            header.add(SKILL);
            footnotes.add("Skill is the share of the " + shown.get(0).metric() + " of "
                    + results.baseline().orElseThrow() + ", the best baseline, that a model saves.");
        }
        int firstText = header.size();
        if (tested) {
            header.add(GAP);
            footnotes.add("A gap is real if the Diebold-Mariano test gives p below 0.05.");
        }
        if (noted) {
            header.add("notes");
        }
        footnotes.addAll(results.caveats());
        List<List<String>> rows = new ArrayList<>();
        for (ModelResult model : results.ranking()) {
            List<String> row =
                    new ArrayList<>(List.of(shown.isEmpty() ? "-" : Integer.toString(rows.size() + 1), model.name()));
            shown.forEach(leading -> row.add(ScoreFormat.rounded(score(model, leading), leading.value())));
            if (skilled) {
                row.add(skill(model));
            }
            if (tested) {
                row.add(gap(model));
            }
            if (noted) {
                row.add(notes(model));
            }
            rows.add(row);
        }
        results.failures().keySet().forEach(failed -> rows.add(List.of("-", failed + " (failed)")));
        return new TextTable(
                title(results.series(), best), header, column -> column != 1 && column < firstText, rows, footnotes);
    }

    private static String skill(ModelResult model) {
        return model.skill().isPresent() ? Math.round(100 * model.skill().getAsDouble()) + "%" : "-";
    }

    private static String gap(ModelResult model) {
        if (model.pValue().isEmpty()) {
            return "";
        }
        double p = model.pValue().getAsDouble();
        return (p < ScoreFormat.SIGNIFICANCE ? "real" : "may be noise") + " (" + ScoreFormat.pValue(p) + ")";
    }

    private static String title(String series, ModelResult best) {
        List<ForecastCurve> tested =
                best.backtest().stream().filter(curve -> curve.step() == 1).toList();
        if (tested.isEmpty()) {
            return series + ": there was no backtest, so the models are not ranked";
        }
        String first = tested.get(0).curve();
        // Leaving curves out gives many forecasts of one curve.
        String span = tested.stream().allMatch(curve -> curve.curve().equals(first))
                ? "1 test curve, " + first
                : tested.size() + " test curves, " + first + " to "
                        + tested.get(tested.size() - 1).curve();
        return series + ": scores one step ahead on " + span;
    }

    /** Every metric at step 1, and the first metric at the last step. scores.csv has the rest. */
    private static List<Score> shownScores(ModelResult best) {
        List<Score> shown = new ArrayList<>();
        best.scores().stream().filter(score -> score.step() == 1).forEach(shown::add);
        best.scores().stream()
                .filter(score ->
                        score.step() > 1 && score.metric().equals(shown.get(0).metric()))
                .max(Comparator.comparingInt(Score::step))
                .ifPresent(shown::add);
        return shown;
    }

    private static double score(ModelResult model, Score like) {
        return model.scores().stream()
                .filter(score -> score.step() == like.step() && score.metric().equals(like.metric()))
                .mapToDouble(Score::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Longer choices, such as a list of weights, are left to run.json. */
    private static String notes(ModelResult model) {
        List<String> notes = new ArrayList<>();
        model.chosen().forEach((name, value) -> {
            if (value instanceof Double number && Double.isFinite(number)) {
                notes.add(name + " "
                        + new BigDecimal(ScoreFormat.rounded(number, number))
                                .stripTrailingZeros()
                                .toPlainString());
            } else if (value instanceof Integer || value instanceof String || value instanceof Boolean) {
                notes.add(name + " " + value);
            }
        });
        notes.addAll(model.remarks());
        return String.join(", ", notes);
    }
}

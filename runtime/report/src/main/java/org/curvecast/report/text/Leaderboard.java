package org.curvecast.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;

/**
 * The models of a run, best first, with their scores rounded for reading: the same words on a terminal and on a page.
 *
 * @param title what the scores are of
 * @param header the names of the columns
 * @param rows a row for each model; that of a failed model has only the first two cells
 * @param firstText the first column after the scores
 * @param footnotes what a reader of the scores must know
 */
public record Leaderboard(
        String title, List<String> header, List<List<String>> rows, int firstText, List<String> footnotes) {
    /** A p-value below this counts as evidence. */
    public static final double SIGNIFICANCE = 0.05;

    private static final int DIGITS = 4;

    /** Ranks results in which at least one model ran to the end. */
    public static Leaderboard of(Results results) {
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
            header.add("skill");
            footnotes.add("Skill is the share of the " + shown.get(0).metric() + " of "
                    + results.baseline().orElseThrow() + ", the best baseline, that a model saves.");
        }
        int firstText = header.size();
        if (tested) {
            header.add("gap to leader");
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
            shown.forEach(leading -> row.add(rounded(score(model, leading), leading.value())));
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
        return new Leaderboard(title(results.series(), best), header, rows, firstText, footnotes);
    }

    /** Returns whether a column holds numbers, which line up on the right. */
    public boolean isNumeric(int column) {
        return column != 1 && column < firstText;
    }

    private static String skill(ModelResult model) {
        return model.skill().isPresent() ? Math.round(100 * model.skill().getAsDouble()) + "%" : "-";
    }

    private static String gap(ModelResult model) {
        if (model.pValue().isEmpty()) {
            return "";
        }
        double p = model.pValue().getAsDouble();
        return (p < SIGNIFICANCE ? "real" : "may be noise") + " (" + pValue(p) + ")";
    }

    /** Returns a p-value as in {@code p = 0.012}. */
    public static String pValue(double p) {
        return p < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", p);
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

    /** Rounds to the decimals that give the leader's score four digits, so that a column's points line up. */
    public static String rounded(double value, double leader) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : Double.toString(value);
        }
        double size = Math.abs(Double.isFinite(leader) && leader != 0 ? leader : value);
        BigDecimal exact = BigDecimal.valueOf(value);
        if ((size != 0 && size < 1e-6) || Math.abs(value) >= 1e12) {
            return exact.round(new MathContext(DIGITS)).toString();
        }
        int decimals = size == 0 ? 0 : Math.max(0, DIGITS - 1 - (int) Math.floor(Math.log10(size)));
        return exact.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Longer choices, such as a list of weights, are left to run.json. */
    private static String notes(ModelResult model) {
        List<String> notes = new ArrayList<>();
        model.chosen().forEach((name, value) -> {
            if (value instanceof Double number && Double.isFinite(number)) {
                notes.add(name + " "
                        + new BigDecimal(rounded(number, number))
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

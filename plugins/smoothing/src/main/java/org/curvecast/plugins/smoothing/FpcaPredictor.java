package org.curvecast.plugins.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.View;
import org.curvecast.numerics.Basis;

/** A fitted {@code fpca-ets}. It takes the scores from the history, and the basis and the rates from the fit.
 *
 * @param shares of the variance, by component; empty once restored
 */
record FpcaPredictor(Basis basis, List<ScoreModel> models, Window window, Ending ending, List<Double> shares)
        implements Predictor {
    static FpcaPredictor restore(State state) {
        List<ScoreModel> models =
                state.states("scores").stream().map(ScoreModel::restore).toList();
        return new FpcaPredictor(
                Basis.restore(state.state("basis")),
                models,
                Window.restore(state.state("window")),
                Ending.NONE,
                List.of());
    }

    /** Returns the scores as {@code [components][curves]}, with NaN for a row of NaN. */
    static double[][] scores(Basis basis, double[][] rows) {
        double[][] series = new double[basis.size()][rows.length];
        for (int t = 0; t < rows.length; t++) {
            double[] scores = basis.scores(rows[t]);
            for (int k = 0; k < series.length; k++) {
                series[k][t] = scores[k];
            }
        }
        return series;
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        List<double[]> ahead = ending.outlooksFor(request.history(), () -> outlooks(request.history())).stream()
                .map(outlook -> outlook.ahead(request.horizon()))
                .toList();
        double[][] curves = new double[request.horizon()][];
        Arrays.setAll(
                curves,
                h -> basis.curve(ahead.stream().mapToDouble(scores -> scores[h]).toArray()));
        return curves;
    }

    private List<Outlook> outlooks(Curves history) {
        double[][] scores = scores(basis, window.rows(history));
        return IntStream.range(0, scores.length)
                .mapToObj(k -> models.get(k).outlook(scores[k]))
                .toList();
    }

    @Override
    public State state() {
        return State.empty()
                .with("basis", basis.state())
                .with("window", window.state())
                .with("scores", models.stream().map(ScoreModel::state).toList());
    }

    @Override
    public Map<String, Object> chosen() {
        return new TreeMap<>(Map.<String, Object>of(
                "components",
                models.size(),
                "window",
                window.size(),
                "periods",
                models.stream().map(ScoreModel::period).toList(),
                "trends",
                models.stream().map(model -> model.smoother().trend().word()).toList(),
                "alphas",
                models.stream().map(model -> model.smoother().alpha()).toList()));
    }

    @Override
    public List<View> views() {
        return ending.isKnown()
                ? SmoothingViews.ofComponents(ending.curves().grid(), basis, shares, models)
                : List.of();
    }
}

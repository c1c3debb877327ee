package org.curvecast.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.Basis;
import org.curvecast.numerics.PrincipalComponents;

/**
 * Hyndman and Ullah's model: the curves' principal component scores are each forecast by exponential smoothing, less a
 * season where that lowers the AICc. For a window of w curves of T points and m = min(w, T), a fit costs O(wTm + m^3).
 */
final class FpcaEts implements Estimator {
    private static final Option<Integer> COMPONENTS = Option.integer("components", "The most components that are kept.")
            .atLeast(1)
            .byDefault(6);
    private static final Option<Integer> WINDOW = Settings.window("200 curves");

    @Override
    public String name() {
        return "fpca-ets";
    }

    @Override
    public String summary() {
        return "Follows the level, trend and season of each principal component's score.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(COMPONENTS, Settings.PERIOD, Settings.TREND, WINDOW, Settings.ROBUST);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 2;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Options options = request.options();
        Window window = Settings.window(request, WINDOW, 200);
        double[][] latest = window.rows(request.curves());
        double[][] present =
                Arrays.stream(latest).filter(row -> !Double.isNaN(row[0])).toArray(double[][]::new);
        PrincipalComponents components =
                PrincipalComponents.of(present, request.curves().grid().weights());
        Basis basis = components.basis(Math.min(options.get(COMPONENTS), components.rank()));
        List<ScoreModel> models = new ArrayList<>();
        List<Outlook> outlooks = new ArrayList<>();
        for (double[] scores : FpcaPredictor.scores(basis, latest)) {
            request.context().checkCancelled();
            ScoreModel model = ScoreModel.fit(scores, window.period(), Settings.trends(options));
            models.add(model);
            outlooks.add(model.outlook(scores));
        }
        return new FpcaPredictor(
                basis,
                List.copyOf(models),
                window,
                new Ending(request.curves(), List.copyOf(outlooks)),
                Arrays.stream(components.shares()).limit(basis.size()).boxed().toList());
    }

    @Override
    public Predictor restore(State state) {
        return FpcaPredictor.restore(state);
    }
}

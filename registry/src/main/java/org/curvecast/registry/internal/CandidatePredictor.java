package org.curvecast.registry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.Candidate;
import org.curvecast.api.Candidates;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.InvertRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Transform;
import org.curvecast.api.TransformRequest;
import org.curvecast.api.Use;

/**
 * Forecasts with one of {@link ServiceCandidates}, behind its transforms.
 *
 * @param covariates the names of those that it takes
 */
record CandidatePredictor(List<String> covariates, List<FittedTransform> transforms, Predictor predictor)
        implements Predictor {
    /** Fits a candidate on some of the curves of the estimator that asks. */
    static Predictor fit(Candidate candidate, Curves all, FitRequest asking, Function<FitRequest, Candidates> further) {
        Estimator estimator = installed(asking.candidates()::estimator, candidate.estimator());
        List<String> covariates = estimator.takesCovariates()
                ? candidate
                        .covariates()
                        .orElse(all.covariates().stream().map(Covariate::name).toList())
                : List.of();
        Curves curves = keeping(covariates, all);
        List<FittedTransform> transforms = new ArrayList<>();
        for (Use use : candidate.transforms()) {
            Transform transform = installed(asking.candidates()::transform, use);
            Options options = Options.of(transform, use.with());
            require(
                    curves,
                    use,
                    Math.max(
                            transform.fewestCurves(options, curves.timeline()),
                            1 + transform.droppedCurves(options, curves.timeline())));
            FittedTransform fitted = transform.fit(TransformRequest.of(curves, options));
            transforms.add(fitted);
            curves = fitted.apply(curves);
        }
        Options options = Options.of(estimator, candidate.estimator().with());
        require(curves, candidate.estimator(), estimator.fewestCurves(options, curves.timeline()));
        FitRequest request =
                FitRequest.of(curves, options).withSeed(asking.seed()).withAim(asking.horizon(), asking.lossExponent());
        return new CandidatePredictor(
                covariates, List.copyOf(transforms), estimator.fit(request.withCandidates(further.apply(request))));
    }

    private static <T> T installed(Function<String, Optional<T>> finder, Use use) {
        return finder.apply(use.name())
                .orElseThrow(
                        () -> new InputException("No bundle offers '" + use.name() + "'. Start the one that does."));
    }

    private static void require(Curves curves, Use use, int fewest) {
        if (curves.size() < fewest) {
            throw new InputException(use.name() + " needs at least " + fewest + " curves. Give more.");
        }
    }

    private static Curves keeping(List<String> covariates, Curves curves) {
        return curves.withCovariates(
                covariates.stream()
                        .map(name -> new Covariate(name, curves.covariate(name)))
                        .toList(),
                covariates.isEmpty() ? 0 : curves.lead());
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        return forecast(0, keeping(covariates, request.history()), request);
    }

    private double[][] forecast(int applied, Curves history, ForecastRequest request) {
        if (applied == transforms.size()) {
            return predictor.forecast(
                    ForecastRequest.of(history, request.horizon()).withContext(request.context()));
        }
        FittedTransform next = transforms.get(applied);
        return next.invert(InvertRequest.of(history, forecast(applied + 1, next.apply(history), request)));
    }

    @Override
    public State state() {
        return State.empty()
                .with("estimator", predictor.state())
                .with(
                        "transforms",
                        transforms.stream().map(FittedTransform::state).toList());
    }
}

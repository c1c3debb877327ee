package org.curvecast.registry.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvecast.api.Candidate;
import org.curvecast.api.Candidates;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.Extension;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.Transform;
import org.curvecast.api.Trial;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Gives an estimator that composes others the services of an application's container, where there is no engine to do so.
 * It keeps nothing between fits.
 *
 * @param askers the estimators whose fits are under way, which are no candidates
 */
record ServiceCandidates(BundleContext container, FitRequest request, List<String> askers) implements Candidates {
    /** From so many curves on, trials share fits. */
    private static final int FEWEST_TO_SHARE = 64;

    private static final int FITS_IN_A_HISTORY = 8;

    /** Returns an estimator whose requests get these candidates, unless they bring their own. */
    static Estimator offeredTo(Estimator estimator, BundleContext container) {
        // A proxy also forwards the methods that the API gains later.
        return (Estimator) Proxy.newProxyInstance(
                estimator.getClass().getClassLoader(), new Class<?>[] {Estimator.class}, (self, method, arguments) -> {
                    if (method.getName().equals("equals")) {
                        return self == arguments[0];
                    }
                    for (int i = 0; arguments != null && i < arguments.length; i++) {
                        arguments[i] = completed(arguments[i], estimator, container);
                    }
                    try {
                        return method.invoke(estimator, arguments);
                    } catch (InvocationTargetException thrown) {
                        throw thrown.getTargetException();
                    }
                });
    }

    private static @Nullable Object completed(@Nullable Object argument, Estimator asker, BundleContext container) {
        if (argument instanceof List<?> several) {
            return several.stream().map(one -> completed(one, asker, container)).toList();
        }
        return argument instanceof FitRequest request && request.candidates().equals(Candidates.NONE)
                ? request.withCandidates(new ServiceCandidates(container, request, List.of(asker.name())))
                : argument;
    }

    @Override
    public List<String> estimators() {
        return services(Estimator.class).keySet().stream()
                .filter(name -> !askers.contains(name))
                .toList();
    }

    @Override
    public Optional<Estimator> estimator(String name) {
        return askers.contains(name) ? Optional.empty() : service(Estimator.class, name);
    }

    @Override
    public Optional<Transform> transform(String name) {
        return service(Transform.class, name);
    }

    private <T extends Extension> Optional<T> service(Class<T> kind, String name) {
        return Optional.ofNullable(services(kind).get(name)).map(container::getService);
    }

    private <T> SortedMap<String, ServiceReference<T>> services(Class<T> kind) {
        SortedMap<String, ServiceReference<T>> byName = new TreeMap<>();
        try {
            List<ServiceReference<T>> all =
                    new ArrayList<>(container.getServiceReferences(kind, "(" + OsgiServiceRegistrar.NAME + "=*)"));
            // The one that OSGi prefers comes last, and so wins.
            Collections.sort(all);
            all.forEach(service -> byName.put(String.valueOf(service.getProperty(OsgiServiceRegistrar.NAME)), service));
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
        return byName;
    }

    @Override
    public Predictor fit(Candidate candidate) {
        return fit(candidate, request.curves());
    }

    private Predictor fit(Candidate candidate, Curves curves) {
        List<String> deeper = Stream.concat(
                        askers.stream(), Stream.of(candidate.estimator().name()))
                .toList();
        return CandidatePredictor.fit(
                candidate, curves, request.withCandidates(this), own -> new ServiceCandidates(container, own, deeper));
    }

    @Override
    public List<Trial> backtest(Candidate candidate, int count, int skip) {
        Curves curves = request.curves();
        int skipped = request.task().skippedCurves();
        int end = curves.size() - skip;
        int stride = end < FEWEST_TO_SHARE ? 1 : end / FITS_IN_A_HISTORY;
        List<Trial> trials = new ArrayList<>();
        for (int first = Math.max(1 + skipped, end - count); first < end; first += stride) {
            request.context().checkCancelled();
            try {
                Predictor fitted = fit(candidate, curves.first(first - skipped));
                for (int t = first; t < Math.min(end, first + stride); t++) {
                    if (!curves.isMissing(t)) {
                        double[][] ahead = fitted.forecast(ForecastRequest.of(curves.first(t - skipped), skipped + 1));
                        trials.add(Trial.of(ahead[skipped], curves, t));
                    }
                }
            } catch (InputException ignored) {
                // Too few curves precede these, and the fit on all of them tells any other reason.
            }
        }
        return trials;
    }
}

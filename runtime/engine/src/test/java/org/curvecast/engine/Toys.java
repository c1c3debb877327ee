package org.curvecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.Extension;
import org.curvecast.api.FitRequest;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InvertRequest;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;
import org.curvecast.api.Option;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Transform;
import org.curvecast.api.TransformRequest;
import org.curvecast.registry.Kind;
import org.curvecast.registry.PluginInfo;
import org.curvecast.registry.Registry;

/** A registry of extensions whose results can be worked out by hand. */
final class Toys implements Registry {
    static final Option<Double> SHIFT =
            Option.number("shift", "Added to the last curve at each step.").byDefault(0.0);

    private final List<Extension> extensions = new ArrayList<>();

    Toys(Extension... more) {
        extensions.add(new Toy(
                "drift",
                fit -> predictor(request -> drift(request, fit.options().get(SHIFT)))));
        extensions.add(new Absolute("mae"));
        extensions.add(new Absolute("rmse"));
        extensions.add(new Centre());
        extensions.addAll(List.of(more));
    }

    /** Curve t is t at its first point and t + 100 at its second. */
    static Curves ramp(int size) {
        return Curves.of(IntStream.range(0, size)
                .mapToObj(t -> new double[] {t, t + 100})
                .toArray(double[][]::new));
    }

    static double[][] drift(ForecastRequest request, double shift) {
        double[] last = request.history().curve(request.history().size() - 1);
        return IntStream.rangeClosed(1, request.horizon())
                .mapToObj(
                        h -> Arrays.stream(last).map(value -> value + h * shift).toArray())
                .toArray(double[][]::new);
    }

    static Predictor constant(double... curve) {
        return predictor(
                request -> Collections.nCopies(request.horizon(), curve).toArray(double[][]::new));
    }

    static Predictor predictor(Function<ForecastRequest, double[][]> forecast) {
        return new Predictor() {
            @Override
            public double[][] forecast(ForecastRequest request) {
                return forecast.apply(request);
            }

            @Override
            public State state() {
                return State.empty();
            }
        };
    }

    @Override
    public List<String> names(Kind<?> kind) {
        return extensions.stream()
                .filter(kind.type()::isInstance)
                .map(Extension::name)
                .sorted()
                .toList();
    }

    @Override
    public <T extends Extension> Optional<T> find(Kind<T> kind, String name) {
        return extensions.stream()
                .filter(kind.type()::isInstance)
                .map(kind.type()::cast)
                .filter(found -> found.name().equals(name))
                .findFirst();
    }

    @Override
    public Optional<PluginInfo> provider(Kind<?> kind, String name) {
        return Optional.empty();
    }

    @Override
    public List<String> problems() {
        return List.of();
    }

    @Override
    public void close() {}

    static class Toy implements Estimator {
        private final String name;
        private final Function<FitRequest, Predictor> fit;

        Toy(String name, Function<FitRequest, Predictor> fit) {
            this.name = name;
            this.fit = fit;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String summary() {
            return "A toy.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(SHIFT);
        }

        @Override
        public Predictor fit(FitRequest request) {
            return fit.apply(request);
        }

        @Override
        public Predictor restore(State state) {
            throw new UnsupportedOperationException();
        }
    }

    private record Absolute(String name) implements Metric {
        @Override
        public String summary() {
            return "The absolute error at the first point.";
        }

        @Override
        public Loss loss(LossRequest request) {
            return Loss.of(Math.abs(request.actual()[0] - request.forecast()[0]));
        }
    }

    private record Centre() implements Transform {
        @Override
        public String name() {
            return "centre";
        }

        @Override
        public String summary() {
            return "Subtracts the mean of the first point.";
        }

        @Override
        public FittedTransform fit(TransformRequest request) {
            double mean = Arrays.stream(request.curves().toArray())
                    .mapToDouble(row -> row[0])
                    .average()
                    .orElseThrow();
            return restore(State.empty().with("mean", mean));
        }

        @Override
        public FittedTransform restore(State state) {
            double mean = state.number("mean");
            return new FittedTransform() {
                @Override
                public Curves apply(Curves curves) {
                    return curves.map(value -> value - mean);
                }

                @Override
                public double[][] invert(InvertRequest request) {
                    return Curves.of(request.forecasts())
                            .map(value -> value + mean)
                            .toArray();
                }

                @Override
                public State state() {
                    return state;
                }
            };
        }
    }
}

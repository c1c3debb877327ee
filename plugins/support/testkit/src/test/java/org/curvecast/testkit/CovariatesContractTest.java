package org.curvecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Option;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.contracts.ContractCatalog;
import org.junit.jupiter.api.Test;

class CovariatesContractTest {
    /** Forecasts a curve that it takes from the history and its covariate. */
    private record Reader(BiFunction<Curves, Curves, double[]> read) implements Estimator, Predictor {
        @Override
        public String name() {
            return "reader";
        }

        @Override
        public String summary() {
            return "Reads a covariate.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(Option.covariate("column", "What to read."));
        }

        @Override
        public Predictor fit(FitRequest request) {
            return this;
        }

        @Override
        public Predictor restore(State state) {
            return this;
        }

        @Override
        public double[][] forecast(ForecastRequest request) {
            Curves history = request.history();
            return Stream.generate(() -> read.apply(history, history.covariate("temperature")))
                    .limit(request.horizon())
                    .toArray(double[][]::new);
        }

        @Override
        public State state() {
            return State.empty();
        }
    }

    private static String complaint(BiFunction<Curves, Curves, double[]> read) {
        return ContractCatalog.of(Estimator.class, new Reader(read), Map.of()).stream()
                .filter(contract -> contract.name().equals("covariates"))
                .findFirst()
                .orElseThrow()
                .check(ContractCatalog.TIME_LIMIT)
                .message();
    }

    @Test
    void anEstimatorThatCountsOnItsOwnGridIsCaught() {
        assertThat(complaint((history, covariate) -> covariate.curve(0))).contains("on a coarser grid");
    }

    @Test
    void anEstimatorThatCountsOnTheLeadIsCaught() {
        assertThat(complaint((history, covariate) -> history.map(
                                value -> covariate.value(history.size() + history.lead() - 1, 0))
                        .curve(0)))
                .contains("ends before lead() does");
    }

    @Test
    void aCarefulOnePasses() {
        assertThat(complaint((history, covariate) -> history.map(value -> covariate.value(covariate.size() - 1, 0))
                        .curve(0)))
                .isEmpty();
    }
}

package org.curvecast.plugins.arh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.numerics.Basis;
import org.curvecast.numerics.Matrices;
import org.junit.jupiter.api.Test;

class CovariatesTest {
    @Test
    void aKnownCovariateCutsTheError() {
        Curves known = Cases.driven(400, 12, 1);
        Curves without = known.withCovariates(List.of(), 0);
        double plain = Cases.rmse(Cases.fit(without.first(300), Map.of()), without, 300);
        assertThat(Cases.rmse(Cases.fit(known.first(300), Map.of()), known, 300))
                .isLessThan(0.3 * plain);
        Curves unknown = known.withCovariates(known.covariates(), 0);
        assertThat(Cases.rmse(Cases.fit(unknown.first(300), Map.of()), unknown, 300))
                .isBetween(0.9 * plain, 1.05 * plain);
    }

    @Test
    void aCovariateThatIsNotGivenIsForecastByTheStackedModel() {
        Curves all = Cases.driven(100, 6, 0);
        Predictor predictor = Cases.fit(all, Map.of("components", 3, "covariate-components", 2));
        List<Basis> bases = predictor.state().states("variables").stream()
                .map(Basis::restore)
                .toList();
        double[][] w = Arrays.copyOf(all.covariates().get(0).curves().toArray(), 101);
        double[][] state = {
            Matrices.join(bases.get(0).scores(all.curve(98)), bases.get(1).scores(w[99]))
        };
        double[] next = Matrices.multiply(state, predictor.state().matrix("coefficients"))[0];
        w[100] = bases.get(1).curve(Arrays.copyOfRange(next, 3, 5));
        Curves told = all.withCovariates(List.of(new Covariate("w", Curves.of(w))), 1);
        Cases.assertClose(
                Matrices.join(Cases.forecast(predictor, all, 3)),
                Matrices.join(Cases.forecast(predictor, told, 3)),
                1e-10);
    }

    @Test
    void aCovariateThatShouldBeKnownButIsNotIsNamed() {
        Curves curves = Cases.driven(50, 6, 1);
        Predictor predictor = Cases.fit(curves, Map.of());
        List<String> warnings = new ArrayList<>();
        predictor.forecast(ForecastRequest.of(curves.first(49), 2).withContext(Cases.warningsTo(warnings)));
        assertThat(warnings).isEmpty();
        predictor.forecast(ForecastRequest.of(curves, 1).withContext(Cases.warningsTo(warnings)));
        assertThat(warnings).singleElement().asString().contains("'w'", "its own forecast");
        assertThatThrownBy(() -> Cases.forecast(predictor, curves.withCovariates(List.of(), 0), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'w'");
    }

    @Test
    void covariatesThatFewCurvesCannotCarryAreLeftOutOrRefused() {
        List<String> warnings = new ArrayList<>();
        Curves curves = Cases.driven(6, 8, 0);
        Predictor predictor =
                Cases.ARH.fit(Cases.request(curves, Map.of("order", 2)).withContext(Cases.warningsTo(warnings)));
        assertThat(predictor.chosen()).containsEntry("covariate-components", Map.of("w", 0));
        assertThat(warnings).singleElement().asString().contains("leaves out the covariates");
        assertThatThrownBy(() -> Cases.fit(curves, Map.of("order", 2, "covariate-components", 3)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Lower 'covariate-components'");
    }

    @Test
    void constantAndRepeatedCovariatesChangeNothing() {
        Curves curves = Cases.driven(80, 6, 1).first(79);
        Curves w = curves.covariates().get(0).curves();
        Curves padded = curves.withCovariates(
                List.of(
                        new Covariate("flat", w.map(x -> 0.3)),
                        new Covariate("w", w),
                        new Covariate("again", w.map(x -> 1e6 * x))),
                1);
        Map<String, ?> options = Map.of("components", 3, "covariate-components", 3);
        Cases.assertClose(Cases.next(padded, options), Cases.next(curves, options), 1e-9);
    }
}

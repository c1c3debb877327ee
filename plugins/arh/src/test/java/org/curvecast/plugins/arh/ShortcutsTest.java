package org.curvecast.plugins.arh;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.Validation;
import org.junit.jupiter.api.Test;

class ShortcutsTest {
    private static List<Curves> shapes() {
        return List.of(
                Cases.curves(60, 10, 1).withMissing(t -> t == 9 || t == 56),
                Cases.curves(30, 40, 2),
                Cases.curves(24, 20, 3),
                Cases.driven(60, 8, 1),
                Cases.driven(40, 30, 0));
    }

    @Test
    void fittingManyAtOnceEqualsFittingEach() {
        List<FitRequest> requests = shapes().stream()
                .flatMap(curves -> Cases.everyKind().stream().map(options -> Cases.request(curves, options)))
                .toList();
        List<Predictor> together = Cases.ARH.fitAll(requests);
        for (int i = 0; i < requests.size(); i++) {
            Cases.assertSameForecasts(
                    together.get(i),
                    Cases.ARH.fit(requests.get(i)),
                    requests.get(i).curves(),
                    1e-9);
        }
    }

    @Test
    void refittingEqualsFittingAndLeavesThePreviousModelAlone() {
        for (Curves all : shapes()) {
            for (Map<String, ?> options : Cases.everyKind()) {
                Curves start = all.first(all.size() - 8);
                Predictor first = Cases.fit(start, options);
                Predictor previous = first;
                for (int back : new int[] {7, 6, 3, 0}) {
                    FitRequest request = Cases.request(all.first(all.size() - back), options);
                    previous = Cases.ARH.refit(previous, request);
                    Cases.assertSameForecasts(previous, Cases.ARH.fit(request), request.curves(), 1e-9);
                    Cases.assertSameForecasts(Cases.ARH.refit(first, request), previous, request.curves(), 1e-9);
                }
                Cases.assertSameForecasts(first, Cases.fit(start, options), start, 0);
            }
        }
    }

    @Test
    void aRestoredModelForecastsExactlyTheSame() {
        for (Curves curves : shapes()) {
            for (Map<String, ?> options : Cases.everyKind()) {
                Predictor fitted = Cases.fit(curves, options);
                Cases.assertSameForecasts(Cases.ARH.restore(fitted.state()), fitted, curves, 0);
            }
        }
    }

    @Test
    void aHeldOutStretchChoosesButIsNotFitted() {
        Curves all = Cases.curves(100, 10, 4);
        Curves training = all.first(80);
        Predictor held = Cases.ARH.fit(Cases.request(training, Map.of()).withValidation(Validation.ofLast(20, all)));
        Cases.assertSameForecasts(
                held, Cases.fit(training, Cases.fit(all, Map.of()).chosen()), all, 1e-9);
    }
}

package org.curvecast.plugins.sfar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.curvecast.api.View;
import org.curvecast.numerics.CurveViews;

/** Shows a fitted {@code sfar}. It keeps the training curves, and decomposes them again only when asked. */
final class SfarViews {
    private static final int MOST_LAGS = 3;

    private final Curves curves;
    private final Form form;
    private final int components;

    /** Takes the number of principal components that the model keeps, which is 0 with predictive factors. */
    SfarViews(Curves curves, Form form, int components) {
        this.curves = curves;
        this.form = form;
        this.components = components;
    }

    List<View> of(Frame frame, List<Operator> operators) {
        Grid grid = curves.grid();
        List<View> views = new ArrayList<>();
        if (form.centred()) {
            views.add(CurveViews.mean(grid, frame.curve(new double[grid.size()])));
        }
        if (components > 0) {
            Series series = new Series(curves, form, List.of());
            double[][] functions = series.eigenfunctions(
                    Math.min(components, series.components().rank()));
            Arrays.setAll(functions, k -> frame.unscaled(functions[k]));
            views.addAll(
                    CurveViews.components(grid, functions, series.components().shares()));
        }
        for (int i = 0; i < Math.min(operators.size(), MOST_LAGS); i++) {
            Operator operator = operators.get(i);
            if (operator.components() > 0) {
                views.add(CurveViews.operator(grid, (i + 1) * form.period(), centred -> {
                    double[] image = new double[centred.length];
                    operator.addImage(frame.scaled(centred), image);
                    return frame.unscaled(image);
                }));
            }
        }
        return List.copyOf(views);
    }
}

package org.curvecast.plugins.regression;

import java.util.List;
import org.curvecast.api.Estimator;
import org.curvecast.api.Plugin;
import org.curvecast.plugins.regression.seasonal.SeasonalArEstimator;

/** Offers {@code ridge}, {@code kernel} and {@code seasonal-ar}. */
public final class RegressionPlugin implements Plugin {
    @Override
    public List<Estimator> estimators() {
        return List.of(new RidgeEstimator(), new KernelEstimator(), new SeasonalArEstimator());
    }
}

package org.curvecast.plugins.regression;

import org.curvecast.api.Estimator;
import org.curvecast.plugins.regression.seasonal.SeasonalArEstimator;
import org.curvecast.testkit.EstimatorContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class OfRidge extends EstimatorContract {
        @Override
        protected Estimator estimator() {
            return new RidgeEstimator();
        }
    }

    @Nested
    class OfKernel extends EstimatorContract {
        @Override
        protected Estimator estimator() {
            return new KernelEstimator();
        }
    }

    @Nested
    class OfSeasonalAr extends EstimatorContract {
        @Override
        protected Estimator estimator() {
            return new SeasonalArEstimator();
        }
    }
}

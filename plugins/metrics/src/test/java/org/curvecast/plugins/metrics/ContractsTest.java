package org.curvecast.plugins.metrics;

import org.curvecast.api.Metric;
import org.curvecast.testkit.MetricContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class OfRmse extends MetricContract {
        @Override
        protected Metric metric() {
            return new Rmse();
        }
    }

    @Nested
    class OfMae extends MetricContract {
        @Override
        protected Metric metric() {
            return new Mae();
        }
    }

    @Nested
    class OfMare extends MetricContract {
        @Override
        protected Metric metric() {
            return new Mare();
        }
    }

    @Nested
    class OfMase extends MetricContract {
        @Override
        protected Metric metric() {
            return new Mase();
        }
    }

    @Nested
    class OfCoverage extends MetricContract {
        @Override
        protected Metric metric() {
            return new Coverage();
        }
    }

    @Nested
    class OfIntervalScore extends MetricContract {
        @Override
        protected Metric metric() {
            return new IntervalScore();
        }
    }
}

package org.curvecast.plugins.transforms;

import org.curvecast.api.Transform;
import org.curvecast.testkit.TransformContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class OfSqrt extends TransformContract {
        @Override
        protected Transform transform() {
            return new Sqrt();
        }
    }

    @Nested
    class OfLog extends TransformContract {
        @Override
        protected Transform transform() {
            return new Log();
        }
    }

    @Nested
    class OfBoxCox extends TransformContract {
        @Override
        protected Transform transform() {
            return new BoxCox();
        }
    }

    @Nested
    class OfSmooth extends TransformContract {
        @Override
        protected Transform transform() {
            return new Smooth();
        }
    }

    @Nested
    class OfResample extends TransformContract {
        @Override
        protected Transform transform() {
            return new Resample();
        }
    }

    @Nested
    class OfDetrend extends TransformContract {
        @Override
        protected Transform transform() {
            return new Detrend();
        }
    }

    @Nested
    class OfDeseason extends TransformContract {
        @Override
        protected Transform transform() {
            return new Deseason();
        }
    }

    @Nested
    class OfDifference extends TransformContract {
        @Override
        protected Transform transform() {
            return new Difference();
        }
    }
}

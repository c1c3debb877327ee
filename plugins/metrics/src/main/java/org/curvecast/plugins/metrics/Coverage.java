package org.curvecast.plugins.metrics;

import org.curvecast.api.Goal;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;

/** The share of observed points that a band holds; of a simultaneous band, the share of whole curves. */
final class Coverage implements Metric {
    @Override
    public String name() {
        return "coverage";
    }

    @Override
    public String summary() {
        return "The share of points that a band holds, or of whole curves if the bands are simultaneous.";
    }

    @Override
    public boolean scoresBands() {
        return true;
    }

    @Override
    public Goal goal(double level) {
        return Goal.near(level / 100);
    }

    @Override
    public Loss loss(LossRequest request) {
        Loss held = Pointwise.sumOverBand(request, miss -> miss > 0 ? 0 : 1);
        return request.band().isSimultaneous() ? Loss.of(held.total() == held.weight() ? 1 : 0) : held;
    }
}

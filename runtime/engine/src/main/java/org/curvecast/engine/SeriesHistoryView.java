package org.curvecast.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.Curves;
import org.curvecast.api.Goal;
import org.curvecast.engine.backtest.ScoringScale;
import org.curvecast.engine.series.SeriesJob;
import org.curvecast.engine.series.UsualCurves;

/** Shows the data of a series as its {@link SeriesHistory}. */
record SeriesHistoryView(SeriesJob job) implements SeriesHistory {
    @Override
    public Curves curves() {
        return job.filling().before(job.size(), 0);
    }

    @Override
    public double[] observed(int index) {
        return lastObserved(job.filling().actual(index));
    }

    @Override
    public Optional<double[]> begun() {
        return job.series().byDay().orElse(job.series()).partial().map(SeriesHistoryView::lastObserved);
    }

    private static double[] lastObserved(Curves real) {
        int last = real.size() - 1;
        double[] values = real.curve(last);
        Arrays.setAll(values, j -> real.isObserved(last, j) ? values[j] : Double.NaN);
        return values;
    }

    @Override
    public List<Integer> usualCurves() {
        return UsualCurves.of(job);
    }

    @Override
    public String label(int index) {
        return job.series().labels().curve(index);
    }

    @Override
    public String heading(int point) {
        return job.series().labels().point(point);
    }

    @Override
    public String summary() {
        return job.series().reading().summary();
    }

    @Override
    public List<String> notes() {
        return job.series().reading().notes();
    }

    @Override
    public boolean leavesOneOut() {
        return job.leavesOneOut();
    }

    @Override
    public boolean isTestedOnDataScale() {
        return job.scale().equals(ScoringScale.DATA);
    }

    @Override
    public Goal goal() {
        return job.goal();
    }

    @Override
    public int knownPoints() {
        return job.observed();
    }
}

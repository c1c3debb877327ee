package org.curvecast.data;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.Options;

/** Data that holds one series, which was read at once. */
record OnlySeries(Series series) implements SeriesSet {
    @Override
    public boolean isSeveral() {
        return false;
    }

    @Override
    public List<String> names() {
        return List.of(series.name());
    }

    @Override
    public Reading reading() {
        return series.reading();
    }

    @Override
    public Series read(int index, Options keys, Optional<Precedent> precedent) {
        return series;
    }
}

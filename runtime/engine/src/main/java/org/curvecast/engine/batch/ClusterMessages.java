package org.curvecast.engine.batch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.curvecast.engine.backtest.PortableFits;
import org.curvecast.engine.totals.Reconciliation;
import org.curvecast.engine.totals.SeriesEnd;
import org.jspecify.annotations.Nullable;

/** Turns what passes between the machines of one job into bytes, and back. */
final class ClusterMessages {
    private static final ObjectInputFilter OWN_CLASSES =
            ObjectInputFilter.Config.createFilter("org.curvecast.engine.**;java.lang.*;java.util.*;!*");

    /** Whether the parts' forecasts go through a pass of a reconciliation, and through which. */
    enum Pass {
        NONE,
        FIRST,
        SECOND
    }

    /**
     * What every machine needs for one round over the series.
     *
     * @param end where the series are cut, if they are
     * @param fits the fits across series
     */
    record Brief(
            boolean backtest, @Nullable SeriesEnd end, PortableFits fits, Pass pass, Reconciliation.Solution solution)
            implements Serializable {}

    private ClusterMessages() {}

    static byte[] write(Serializable message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("BanSerializableRead") // The same job wrote the bytes, and the filter admits plain values alone.
    static <T> T read(byte[] bytes, Class<T> type) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OWN_CLASSES);
            return type.cast(in.readObject());
        } catch (IOException | ClassNotFoundException | ClassCastException e) {
            throw new IllegalArgumentException("These bytes are not from the same version of Curvecast", e);
        }
    }
}

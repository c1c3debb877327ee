package org.curvecast.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.table.Body;
import org.curvecast.data.table.Request;
import org.curvecast.data.table.TableFile;

/**
 * Makes a series from a file or from curves at hand. Nothing is filled: a point that was not observed is NaN.
 *
 * <p>Each problem of an {@link InputException} either has the key at fault, which is {@code file} for a file that
 * cannot be opened, or has no key and a message that starts {@code file:line:}.
 */
public final class SeriesReader {
    private SeriesReader() {}

    /** Reads a file, or {@code -} for standard input, as the {@link DataKeys} say, guessing those left out where the file allows one reading. */
    public static Series read(Path file, Options keys) {
        return read(file, keys, Optional.empty());
    }

    /** Reads a file, for a saved model if there is a precedent. */
    public static Series read(Path file, Options keys, Optional<Precedent> precedent) {
        Account account = new Account(keys, precedent);
        Optional<Cut> cut = keys.find(DataKeys.CURVE).map(Cut::parse);
        TableFile rows = new TableFile(file);
        try (rows) {
            Body body = rows.open(new Request(rows.name(), keys, account::settle, account::note));
            Table table = new Table(rows.name(), body, keys.find(DataKeys.WHERE).orElse(List.of()));
            Draft draft = draft(table, cut, account);
            return new Selection(draft, account).series(Optional.of(rows.checksum()));
        } catch (IOException failure) {
            throw rows.unreadable(failure);
        } catch (UncheckedIOException failure) {
            throw rows.unreadable(Objects.requireNonNull(failure.getCause()));
        }
    }

    private static Draft draft(Table table, Optional<Cut> cut, Account account) {
        RowLayout byRow = new RowLayout(table, account);
        if (cut.map(Cut.ROW::equals).orElseGet(byRow::fits)) {
            account.settle(DataKeys.CURVE, Cut.ROW.toString());
            return byRow.read();
        }
        return new LongLayout(table, account).read(cut);
    }

    /** Selects and rescales curves at hand, such as a source's, as the {@link DataKeys} say. */
    public static Series of(String name, Curves curves, Options keys) {
        return of(name, curves, keys, Optional.empty());
    }

    /** Takes curves at hand, for a saved model if there is a precedent. */
    public static Series of(String name, Curves curves, Options keys, Optional<Precedent> precedent) {
        if (!keys.find(DataKeys.WHERE).orElse(List.of()).isEmpty()) {
            throw new InputException(
                    DataKeys.WHERE, "'where' chooses rows of a file, and this data has none. Remove it.");
        }
        Account account = new Account(keys, precedent);
        Draft draft = new Draft(name, curves, Axis.of(curves.grid())).withChosenCovariates(account);
        return new Selection(draft, account).series(Optional.empty());
    }
}

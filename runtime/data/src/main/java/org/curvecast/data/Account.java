package org.curvecast.data;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.internal.Spelling;
import org.jspecify.annotations.Nullable;

/** The keys of one reading, and the account that it keeps of what it guessed and changed. */
final class Account {
    private final Options keys;
    private final @Nullable ZoneId zone;
    private final Map<String, Object> resolved;
    private final List<String> guesses = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Account(Options keys) {
        this.keys = keys;
        this.zone = keys.find(DataKeys.ZONE).map(Account::zoneOf).orElse(null);
        this.resolved = new LinkedHashMap<>(keys.asMap());
    }

    private static ZoneId zoneOf(String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException unknown) {
            Set<String> zones = new TreeSet<>(ZoneId.getAvailableZoneIds());
            String hint = zones.stream()
                    .filter(id -> id.toLowerCase(Locale.ROOT).endsWith("/" + name.toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .or(() -> Spelling.nearest(name, zones))
                    .map(id -> "Did you mean '" + id + "'?")
                    .orElse("Give one such as Europe/Vienna, UTC or +10:00.");
            throw new InputException(DataKeys.ZONE, "There is no time zone " + Cells.quote(name) + ". " + hint);
        }
    }

    <T> Optional<T> given(Option<T> key) {
        return keys.find(key);
    }

    @Nullable
    ZoneId zone() {
        return zone;
    }

    /** Records the value that a key came to have. If the user left it out, the summary tells of the guess. */
    <T> void settle(Option<T> key, T value) {
        if (given(key).isEmpty()) {
            record(key, value);
            guesses.add(key.name() + ": " + (value instanceof List<?> list && list.size() == 1 ? list.get(0) : value));
        }
    }

    /** Records the value that a key came to have, where that was no guess. */
    <T> void record(Option<T> key, T value) {
        resolved.put(key.name(), value);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    Reading close(String summary, Optional<String> checksum) {
        String guessed = guesses.isEmpty() ? "" : " (guessed " + String.join(", ", guesses) + ")";
        return new Reading(Collections.unmodifiableMap(resolved), checksum, summary + guessed, List.copyOf(notes));
    }
}

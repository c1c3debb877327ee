package org.curvecast.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Problem;
import org.curvecast.api.internal.Spelling;

/** Finds the columns or variables that keys name, and collects what is wrong with those keys. */
final class Names {
    private final List<String> names;
    private final String noun;
    private final List<Problem> problems = new ArrayList<>();

    Names(List<String> names, String noun) {
        this.names = names;
        this.noun = noun;
    }

    /** Returns the index of each name. Case matters only where it tells two apart. Call {@link #check} before use. */
    List<Integer> find(Option<?> key, List<String> wanted) {
        List<Integer> found = new ArrayList<>();
        for (String name : wanted) {
            int[] matches = IntStream.range(0, names.size())
                    .filter(i -> names.contains(name)
                            ? names.get(i).equals(name)
                            : names.get(i).equalsIgnoreCase(name))
                    .toArray();
            if (matches.length == 0) {
                refuse(key, "The data has no " + noun + " " + Cells.quote(name) + ". " + Spelling.hint(name, names));
            } else if (matches.length > 1) {
                refuse(key, "More than one " + noun + " is called " + Cells.quote(name) + ". Rename all but one.");
            } else if (found.contains(matches[0])) {
                refuse(key, "'" + key + "' names " + Cells.quote(name) + " twice. Remove one.");
            } else {
                found.add(matches[0]);
            }
        }
        return found;
    }

    List<String> at(List<Integer> indices) {
        return indices.stream().map(names::get).toList();
    }

    void refuse(Option<?> key, String message) {
        problems.add(Problem.of(key, message));
    }

    /** Throws every problem so far. */
    void check() {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }
}

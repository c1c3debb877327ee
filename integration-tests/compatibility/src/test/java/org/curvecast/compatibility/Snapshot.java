package org.curvecast.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** A file of promises, one in each line, which can only grow. */
final class Snapshot {
    private static final String RENEW = Build.RENEW + " surface";

    private final Path file;

    Snapshot(Path file) {
        this.file = file;
    }

    /** Adds the entries that the file lacks. */
    void add(Set<String> entries) throws IOException {
        SortedSet<String> all = read();
        all.addAll(entries);
        Files.writeString(
                file,
                "# What users' scripts and descriptors may rely on. Add to it with: " + RENEW + "\n"
                        + String.join("\n", all) + "\n");
    }

    /**
     * Fails unless the entries are those of the file.
     *
     * @param excused the promises whose part of the product was left out of this build
     */
    void check(Set<String> entries, Predicate<String> excused) throws IOException {
        SortedSet<String> promised = read();
        List<String> broken = promised.stream()
                .filter(entry -> !entries.contains(entry) && !excused.test(entry))
                .toList();
        if (!broken.isEmpty()) {
            throw new AssertionError("A promise is broken. " + file + " has these, and the build does not:"
                    + list(broken) + "Keep the old name beside the new one. See docs/compatibility.md.");
        }
        List<String> added = entries.stream()
                .filter(entry -> !promised.contains(entry))
                .sorted()
                .toList();
        if (!added.isEmpty()) {
            throw new AssertionError("These are new:" + list(added) + "To promise them for good, run: " + RENEW);
        }
    }

    private SortedSet<String> read() throws IOException {
        SortedSet<String> entries = new TreeSet<>(Files.readAllLines(file));
        entries.removeIf(line -> line.isBlank() || line.startsWith("#"));
        return entries;
    }

    private static String list(List<String> entries) {
        return "\n  " + String.join("\n  ", entries) + "\n";
    }
}

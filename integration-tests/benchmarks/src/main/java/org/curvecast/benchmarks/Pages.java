package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvecast.api.InputException;

/** Markdown pages that hold tables, each between {@code <!-- table NAME -->} and {@code <!-- end NAME -->}. */
record Pages(List<Path> files) {
    /** Returns the page of results, with the page on scale if that lies beside it. */
    static Pages of(Path results) {
        if (!Files.isRegularFile(results) || !Files.isWritable(results)) {
            throw new InputException(results + " is no file that can be written. Give --write docs/results.md.");
        }
        return new Pages(Stream.of(results, results.resolveSibling("scale.md"))
                .filter(Files::isRegularFile)
                .toList());
    }

    /** Returns the first page with a place for a table, or fails. */
    Path holding(String name) throws IOException {
        for (Path file : files) {
            if (place(name).matcher(Files.readString(file)).find()) {
                return file;
            }
        }
        throw new InputException("There is no place for the table '" + name + "' in " + files + ". Add the lines "
                + start(name) + " and " + end(name) + ".");
    }

    void write(String name, String table) throws IOException {
        Path file = holding(name).toRealPath();
        String text = place(name)
                .matcher(Files.readString(file))
                .replaceFirst(Matcher.quoteReplacement(start(name) + "\n\n" + table.strip() + "\n\n" + end(name)));
        Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".part"), text);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Pattern place(String name) {
        return Pattern.compile(Pattern.quote(start(name)) + ".*?" + Pattern.quote(end(name)), Pattern.DOTALL);
    }

    private static String start(String name) {
        return "<!-- table " + name + " -->";
    }

    private static String end(String name) {
        return "<!-- end " + name + " -->";
    }
}

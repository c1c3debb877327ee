package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;
import org.curvecast.fixtures.PluginJar;

/** Finds the suites among the compiled classes, so that a new one needs no entry in a list. */
final class Suites {
    private static final Pattern CLASS_FILE = Pattern.compile("(\\w+)Suite\\.class");

    private final SortedMap<String, String> classNames = new TreeMap<>();

    Suites() throws IOException {
        String inPackage = Suite.class.getPackageName();
        try (Stream<Path> files = Files.list(PluginJar.locationOf(Suite.class).resolve(inPackage.replace('.', '/')))) {
            files.map(file -> CLASS_FILE.matcher(file.getFileName().toString()))
                    .filter(Matcher::matches)
                    .map(match -> match.group(1))
                    .forEach(stem -> classNames.put(hyphenated(stem), inPackage + "." + stem + "Suite"));
        }
    }

    private static String hyphenated(String stem) {
        return stem.replaceAll("(?<=.)(?=\\p{Upper})", "-").toLowerCase(Locale.ROOT);
    }

    List<String> names() {
        return List.copyOf(classNames.keySet());
    }

    Suite get(String name) throws ReflectiveOperationException {
        String className = classNames.get(name);
        if (className == null) {
            throw new InputException("There is no suite '" + name + "'. " + Spelling.hint(name, names()));
        }
        return Class.forName(className)
                .asSubclass(Suite.class)
                .getDeclaredConstructor()
                .newInstance();
    }
}

package org.curvecast.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.curvecast.fixtures.Shared;

/** A Markdown page, named by its path from the root of the checkout. */
record Page(String name, String text) {
    private static final Pattern BLOCK =
            Pattern.compile("(?:`([^`\\s]+)`:\\n\\n)?^```(\\w*)\\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** A fenced block. Its file is the name that the text gives just before it, or empty. */
    record Block(String file, String language, String text) {
        /** Returns the lines as a shell takes them: continued ones joined, and comments left out. */
        List<String> commands() {
            return text.replaceAll("\\s*\\\\\n\\s*", " ")
                    .lines()
                    .map(line -> line.replaceFirst("(^|\\s)#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(read(Shared.root().resolve("README.md"))));
        try (Stream<Path> files = Files.walk(Shared.root().resolve("docs"))) {
            for (Path file : files.sorted().toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    static Page read(Path file) throws IOException {
        String name = Shared.root().relativize(file).toString().replace('\\', '/');
        return new Page(name, Files.readString(file).replace("\r\n", "\n"));
    }

    Path file() {
        return Shared.root().resolve(name);
    }

    List<Block> blocks() {
        return BLOCK.matcher(text)
                .results()
                .map(found -> new Block(Objects.toString(found.group(1), ""), found.group(2), found.group(3)))
                .toList();
    }

    /** Returns what stands between backticks within the prose. */
    List<String> spans() {
        return CODE.matcher(prose()).results().map(found -> found.group(1)).toList();
    }

    /** Returns the targets of the links and pictures. */
    List<String> links() {
        return Pattern.compile("]\\(([^)\\s]+)\\)")
                .matcher(CODE.matcher(prose()).replaceAll("code"))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Returns the anchors of the headings, as GitHub forms them. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        prose().lines().filter(line -> line.matches("#+ .*")).forEach(heading -> {
            String words = heading.replaceFirst("#+ ", "").replaceAll("]\\([^)]*\\)", "");
            anchors.add(words.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-'));
        });
        return anchors;
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return name;
    }
}

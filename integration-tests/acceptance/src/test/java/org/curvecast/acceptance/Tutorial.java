package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Follows a page of the docs as its reader would, a section at a time. It runs each {@code sh} block, adds each
 * {@code xml} block to the dependencies of a pom, and saves any other block as a file. The file is the one that the
 * text names just before the block.
 */
final class Tutorial {
    private static final Pattern BLOCK =
            Pattern.compile("(?:`([^`\\n]+)`:\\n\\n)?```(\\w*)\\n(.*?)```\\n", Pattern.DOTALL);

    private final Deque<String> sections = new ArrayDeque<>();
    private final Workspace reader;
    private Path folder;

    Tutorial(Path page, Workspace reader) throws IOException {
        Pattern.compile("\n## ")
                .splitAsStream(Files.readString(page))
                .filter(section -> section.contains("```"))
                .forEach(sections::add);
        this.reader = reader;
        this.folder = reader.path("");
    }

    /** Follows the next section that has something to do, and returns what its commands printed. */
    String follow(String heading) throws IOException, InterruptedException {
        String section = sections.remove();
        assertThat(section).startsWith(heading + "\n");
        StringBuilder printed = new StringBuilder();
        for (MatchResult block : BLOCK.matcher(section).results().toList()) {
            String text = block.group(3);
            switch (block.group(2)) {
                case "sh" -> printed.append(run(text));
                case "xml" -> addDependency(folder.resolve(block.group(1)), text);
                default -> Files.writeString(folder.resolve(block.group(1)), text);
            }
        }
        return printed.toString();
    }

    /** Returns the sections that have not been followed. */
    List<String> rest() {
        return List.copyOf(sections);
    }

    static void addDependency(Path pom, String dependency) throws IOException {
        Files.writeString(pom, Files.readString(pom).replace("</dependencies>", dependency + "</dependencies>"));
    }

    private String run(String commands) throws IOException, InterruptedException {
        Path last = reader.path("last-folder");
        Outcome outcome = reader.starting("sh", "-ec", "cd \"$1\"\n" + commands + "printf %s \"$PWD\" >\"$2\"", "sh")
                .run(folder, last);
        assertThat(outcome.status())
                .as("The status of:%n%s%s%s", commands, outcome.out(), outcome.err())
                .isZero();
        folder = Path.of(Files.readString(last));
        return outcome.out();
    }
}

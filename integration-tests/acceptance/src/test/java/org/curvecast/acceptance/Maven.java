package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An outsider's Maven: the one that runs this build, with its settings, but with no Curvecast artifact in its local
 * repository. All other groups are links to the real local repository, so nothing is downloaded twice.
 *
 * <pre>{@code
 * try (Maven maven = Maven.in(folder.resolve("maven"))) {
 *     maven.build(project, "verify");
 * }
 * }</pre>
 */
final class Maven implements AutoCloseable {
    private final Path folder;
    private final List<Path> links = new ArrayList<>();

    private Maven(Path folder) {
        this.folder = folder;
    }

    /** Returns a Maven that keeps its local repository in a new folder. */
    static Maven in(Path folder) throws IOException {
        Maven maven = new Maven(folder);
        Path outer = Path.of(property("repository"));
        maven.link(outer, maven.repository(), "org");
        maven.link(outer.resolve("org"), maven.repository().resolve("org"), "curvecast");
        return maven;
    }

    private static String property(String name) {
        return Objects.requireNonNull(System.getProperty("outer.maven." + name), "Run this test with 'mvn verify'");
    }

    private void link(Path from, Path to, String except) throws IOException {
        Files.createDirectories(to);
        for (Path group : Distribution.files(from, "[!.]*")) {
            if (!group.endsWith(except)) {
                links.add(Files.createSymbolicLink(to.resolve(group.getFileName()), group));
            }
        }
    }

    /** Returns the local repository. */
    Path repository() {
        return folder.resolve("repository");
    }

    /** Returns the words that stand for {@code mvn}. */
    List<String> command() {
        String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        List<String> words = new ArrayList<>(List.of(
                Path.of(property("home"), "bin", script).toString(),
                "--batch-mode",
                "--no-transfer-progress",
                "-DargLine=" + Workspace.BRIEF_JVM,
                "-Dmaven.repo.local=" + repository()));
        for (String flag : List.of("settings", "global-settings")) {
            if (Files.isRegularFile(Path.of(property(flag)))) {
                words.addAll(List.of("--" + flag, property(flag)));
            }
        }
        if (property("network").equals("offline=true")) {
            words.addAll(List.of("--offline", "-Daether.offline.protocols=file"));
        }
        return words;
    }

    /** Returns a workspace whose Maven starts quickly. */
    static Workspace brisk(Workspace user) {
        String outer = System.getenv().getOrDefault("MAVEN_OPTS", "");
        return user.with("MAVEN_OPTS", outer + " " + Workspace.BRIEF_JVM);
    }

    /** Runs Maven on the project in a folder, and checks that it succeeds. */
    Outcome build(Path project, Object... arguments) throws IOException, InterruptedException {
        List<Object> words = new ArrayList<>(command());
        words.addAll(List.of("--file", project.resolve("pom.xml")));
        Outcome outcome = brisk(Workspace.in(folder)).starting(words.toArray()).run(arguments);
        assertThat(outcome.status())
                .as("Maven's status, after:%n%s%s", outcome.out(), outcome.err())
                .isZero();
        return outcome;
    }

    /** Removes the links, so that whatever deletes the folder cannot reach the real repository. */
    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.deleteIfExists(link);
        }
    }
}

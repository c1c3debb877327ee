package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer clones the project, runs the README's command, installs the artifacts and embeds them. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingIT {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>acme</groupId>
              <artifactId>tomorrow</artifactId>
              <version>1</version>
              <properties><maven.compiler.release>17</maven.compiler.release></properties>
              <dependencies>DEPENDENCY</dependencies>
              <build><plugins>
                <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                <plugin><artifactId>maven-dependency-plugin</artifactId><version>3.11.0</version></plugin>
              </plugins></build>
            </project>
            """;

    @TempDir
    Path folder;

    @Test
    void aCloneRunsTheExampleAndItsArtifactsForecastFromAnArray() throws Exception {
        Workspace user = Workspace.in(folder);
        Path clone = cloneOfTheWorkingTree(user);
        try (Maven maven = Maven.in(folder.resolve("maven"))) {
            String command = block(user.read("clone/README.md"), "sh")
                    .lines()
                    .findFirst()
                    .orElseThrow();
            Outcome example = user.with("MAVEN_OPTS", "-Dcurvecast.lstm.skip -Dmaven.repo.local=" + maven.repository())
                    .starting("sh", "-c")
                    // DocsIT runs the whole backtest.
                    .run("cd clone && " + command.replaceFirst(" +#", " --set backtest.test=2 #"))
                    .expect(0);
            assertThat(example.out()).contains("rank", "auto", "vendor");

            maven.build(
                    clone,
                    "install",
                    "-Dmaven.test.skip",
                    "-Dcurvecast.lstm.skip",
                    "-Dcurvecast.archives.skip",
                    "-pl",
                    "runtime/library",
                    "-am");
            String page = user.read("clone/docs/embedding.md");
            user.write("app/pom.xml", POM.replace("DEPENDENCY", block(page, "xml")));
            user.write("app/src/main/java/acme/Tomorrow.java", "package acme;\n" + block(page, "java"));
            user.write("app/src/main/java/module-info.java", "module acme { requires org.curvecast; }");
            maven.build(user.path("app"), "compile", "dependency:build-classpath", "-Dmdep.outputFile=target/path");

            String path = user.path("app/target/classes") + File.pathSeparator + user.read("app/target/path");
            Workspace java = Workspace.in(Files.createDirectory(user.path("empty")))
                    .with("CURVECAST_HOME", user.path("home"))
                    .starting(Path.of(System.getProperty("java.home"), "bin", "java"));
            Outcome onClassPath = java.run("-cp", path, "acme.Tomorrow").expect(0);
            Outcome onModulePath =
                    java.run("-p", path, "-m", "acme/acme.Tomorrow").expect(0);

            // Day 60 is the fifth of its week, so its first hour is 100 + 10 * 4.
            assertThat(onClassPath.out())
                    .startsWith("2024-03-01 starts at 140\n")
                    .hasLineCount(3);
            assertThat(onClassPath.err()).isEmpty();
            assertThat(onModulePath).isEqualTo(onClassPath);
            assertThat(Distribution.files(user.path("empty"), "*"))
                    .allMatch(file -> file.getFileName().toString().startsWith("command"));
        }
    }

    /** Commits the files as they stand to a repository of the test's own, so that uncommitted changes count too. */
    private static Path cloneOfTheWorkingTree(Workspace user) throws Exception {
        Path origin = user.path("origin.git");
        user.starting("git").run("init", "--bare", origin).expect(0);
        Workspace git = user.starting(
                "git",
                "-C",
                Shared.root(),
                "--git-dir",
                origin,
                "--work-tree",
                Shared.root(),
                "-c",
                "user.name=test",
                "-c",
                "user.email=",
                "-c",
                "commit.gpgsign=false");
        git.run("add", "--all").expect(0);
        git.run("commit", "--message", "All files").expect(0);
        user.starting("git").run("clone", origin.toUri(), "clone").expect(0);
        return user.path("clone");
    }

    private static String block(String page, String language) {
        int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }
}

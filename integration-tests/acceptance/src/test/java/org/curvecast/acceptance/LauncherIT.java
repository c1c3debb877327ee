package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./curvecast} builds, in a small checkout whose Maven is a script that counts its calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >> ../builds
            echo "Maven speaks"
            grep -rq broken api && exit 1
            sleep "${BUILD_SECONDS:-0}"
            bin=runtime/distribution/target/curvecast/bin
            mkdir -p $bin
            printf '#!/bin/sh\\nprintf "[%%s]" "$@"\\n' > $bin/curvecast
            chmod +x $bin/curvecast
            """;

    @TempDir
    Path folder;

    private Workspace user;

    @BeforeEach
    void checkOut() throws IOException {
        user = Workspace.in(folder);
        for (String file :
                List.of("pom.xml", "api/src/main/A.java", "registry/pom.xml", "plugins/pom.xml", "runtime/pom.xml")) {
            user.write("my checkout/" + file, "first");
        }
        Files.copy(
                Shared.root().resolve("curvecast"),
                user.path("my checkout/curvecast"),
                StandardCopyOption.COPY_ATTRIBUTES);
        assertThat(user.write("tools/mvn", MAVEN).toFile().setExecutable(true)).isTrue();
        Path link = Files.createSymbolicLink(user.path("tools/curvecast"), Path.of("../my checkout/curvecast"));
        user = user.with("PATH", user.path("tools") + ":" + System.getenv("PATH"))
                .starting(link);
    }

    @Test
    void buildsOnFirstUseAndAgainOnlyWhenSourcesChange() throws Exception {
        Outcome first = user.run("run", "a b.yaml").expect(0);
        assertThat(first.out()).isEqualTo("[run][a b.yaml]");
        assertThat(first.err()).contains("Maven speaks");

        user.write("my checkout/api/src/test/ATest.java", "not shipped");
        assertThat(user.run().expect(0).err()).isEmpty();

        user.write("my checkout/api/src/main/A.java", "second");
        user.run().expect(0);
        Files.delete(user.path("my checkout/api/src/main/A.java"));
        user.run().expect(0);
        assertThat(user.read("builds")).hasLineCount(3);
    }

    @Test
    void twoStartsAtOnceShareOneBuild() throws Exception {
        Workspace slow = user.with("BUILD_SECONDS", 1);
        try (Started one = slow.start("one");
                Started two = slow.start("two")) {
            assertThat(one.finish().expect(0).out()).isEqualTo("[one]");
            assertThat(two.finish().expect(0).out()).isEqualTo("[two]");
        }
        assertThat(user.read("builds")).hasLineCount(1);
    }

    @Test
    void aFailedBuildDoesNotFallBackOnTheOldOne() throws Exception {
        user.run().expect(0);
        user.write("my checkout/api/src/main/A.java", "broken");

        assertThat(user.run("run").expect(1).out()).isEmpty();
    }

    @Test
    void saysWhatToInstallWhenJavaIsMissing() throws Exception {
        Workspace withoutJava = user.with("JAVA_HOME", folder);

        assertThat(withoutJava.run().expect(1).err()).contains("JDK", "17", "Install");
        assertThat(Workspace.in(folder)
                        .with("JAVA_HOME", folder)
                        .run()
                        .expect(1)
                        .err())
                .contains("Install Java 17");
    }

    @Test
    void saysWhatToInstallWhenMavenIsMissing() throws Exception {
        Path bare = Files.createDirectory(user.path("bare"));
        user.starting("sh")
                .run("-c", "for t in dirname readlink sed; do cp \"$(command -v $t)\" bare; done")
                .expect(0);

        assertThat(user.with("PATH", bare).run().expect(1).err()).contains("Maven", "Install");
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
    private static final String JAR = "remote/com/acme/flat/1.0/flat-1.0.jar";

    @TempDir
    Path folder;

    @Test
    void coordinatesAreInstalledOnlyWithTheRightChecksumAndThenRemoved() throws Exception {
        Workspace user = Workspace.in(folder).with("MAVEN_HOME", folder.resolve("no-maven"));
        user.write(JAR + ".sha1", "0".repeat(40));
        Path jar = OutsideEstimator.named("flat", "return 7;")
                .header("Implementation-Version", "1.10")
                .write(user.path(JAR));
        user.write("settings.xml", """
                <settings>
                  <localRepository>%s</localRepository>
                  <mirrors><mirror><id>near</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors>
                </settings>
                """.formatted(
                        user.path("local"), user.path("remote").toUri()));
        Object[] install = {"plugins", "install", "com.acme:flat:1.0", "--settings", "settings.xml"};

        assertThat(user.run(install).expect(2).err()).contains("com.acme:flat:1.0: Its checksum is wrong");
        assertThat(user.path("home")).doesNotExist();

        byte[] digest = MessageDigest.getInstance("SHA-1").digest(Files.readAllBytes(jar));
        user.write(JAR + ".sha1", HexFormat.of().formatHex(digest));
        Outcome installed = user.run(install).expect(0);
        assertThat(installed.out()).contains("Installed acme.flat", "the estimator 'flat'");
        assertThat(installed.err()).doesNotContainIgnoringCase("slf4j").doesNotContain("aether");
        assertThat(user.path("home/plugins/acme.flat.jar")).hasSameBinaryContentAs(jar);
        assertThat(installed.err()).doesNotContain("older");

        OutsideEstimator.named("flat", "return 6;")
                .header("Implementation-Version", "1.9")
                .write(user.path("old.jar"));
        assertThat(user.run("plugins", "install", "old.jar").expect(0).err())
                .contains("warning: acme.flat 1.9 is older than the acme.flat 1.10 that it replaces");

        user.run("plugins", "remove", "flat").expect(0);
        assertThat(user.path("home/plugins")).isEmptyDirectory();
    }

    @Test
    void aPluginThatBreaksAContractIsNotInstalled() throws Exception {
        Workspace user = Workspace.in(folder);
        OutsideEstimator.named("flat", "return Double.NaN;").write(user.path("flat.jar"));

        assertThat(user.run("plugins", "install", "flat.jar").expect(2).err())
                .contains("finite", "Nothing was installed.")
                .doesNotContain(".installing");
        assertThat(user.path("home/plugins")).doesNotExist();
    }
}

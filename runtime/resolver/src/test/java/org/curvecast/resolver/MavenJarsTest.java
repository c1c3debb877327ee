package org.curvecast.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/** Each test has its own home and Maven, and sends every repository to a folder or a server of its own. */
class MavenJarsTest {
    private static final String DRIFT = "com.acme:drift:1.0";
    private static final String JAR = "com/acme/drift/1.0/drift-1.0.jar";

    /** The jar's content, whose SHA-1 is the test vector of FIPS 180. */
    private static final String CONTENT = "abc";

    private static final String SHA1 = "a9993e364706816aba3e25717850c26c9cd0d89d";

    /** The example of RFC 7617: Aladdin, with the password "open sesame". */
    private static final String LOGIN = "Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==";

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    Path folder;

    @BeforeEach
    void publish() throws IOException {
        write("remote/" + JAR, CONTENT);
        write("remote/" + JAR + ".sha1", SHA1);
        Files.createDirectory(folder.resolve("empty"));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private String url(String name) {
        return folder.resolve(name).toUri().toString();
    }

    private static String mirror(String of, String url) {
        return "<mirrors><mirror><id>near</id><mirrorOf>" + of + "</mirrorOf><url>" + url + "</url></mirror></mirrors>";
    }

    private static String server(String content) {
        return "<servers><server><id>near</id>" + content + "</server></servers>";
    }

    private static String login(String password) {
        return server("<username>Aladdin</username><password>" + password + "</password>");
    }

    private static boolean isLoggedIn(HttpExchange exchange) {
        return LOGIN.equals(exchange.getRequestHeaders().getFirst("Authorization"));
    }

    private Path fetch(String coordinates, String settings) throws IOException {
        write("user/.m2/settings.xml", "<settings>" + settings + "</settings>");
        Properties java = new Properties();
        java.setProperty("user.home", folder.resolve("user").toString());
        java.setProperty("java.version", "17.0.1");
        java.setProperty("maven.repo.central", url("empty"));
        return MavenJars.fetch(coordinates, Optional.empty(), java, environment);
    }

    @Test
    void aJarComesFromTheMirrorIntoTheUsualLocalRepository() throws IOException {
        assertThat(fetch(DRIFT, mirror("*", url("remote"))))
                .isEqualTo(folder.resolve("user/.m2/repository/" + JAR))
                .hasContent(CONTENT);
    }

    @Test
    void theUsersSettingsLieOverThoseOfTheMavenOnThePath() throws IOException {
        write("maven/bin/mvn", "");
        write(
                "maven/conf/settings.xml",
                "<settings><localRepository>${user.home}/global</localRepository>" + mirror("*", url("remote"))
                        + "</settings>");
        environment.put("PATH", folder.resolve("maven/bin").toString());

        assertThat(fetch(DRIFT, "")).isEqualTo(folder.resolve("user/global/" + JAR));
        assertThat(fetch(DRIFT, "<localRepository>${user.home}/own</localRepository>"))
                .isEqualTo(folder.resolve("user/own/" + JAR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | <jdk>9</jdk>                                          | team
            true  | <activeByDefault>true</activeByDefault>               | other
            true  | <jdk>[17,)</jdk>                                      | other
            true  | <property><name>!env.ABSENT</name></property>         | other
            true  | <file><exists>${user.home}/.m2</exists></file>        | other
            false | <file><exists>${user.home}/absent</exists></file>     | other
            false | <os><name>no-such-system</name></os>                  | other
            false | <jdk>9</jdk>                                          | other
            """)
    void onlyActiveProfilesAddRepositories(boolean active, String activation, String listed) throws IOException {
        String settings = mirror("*,!team", url("empty")) + """
                <profiles><profile><id>team</id><activation>%s</activation>
                  <repositories><repository><id>team</id><url>%s</url></repository></repositories>
                </profile></profiles>
                <activeProfiles><activeProfile>%s</activeProfile></activeProfiles>
                """.formatted(activation, url("remote"), listed);
        if (active) {
            assertThat(fetch(DRIFT, settings)).hasContent(CONTENT);
        } else {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fetch(DRIFT, settings))
                    .withMessageContainingAll(DRIFT, "no such jar", url("empty"));
        }
    }

    @Test
    void thePropertiesOfActiveProfilesAreExpandedInAUrl() throws IOException {
        String settings = """
                <profiles>
                  <profile><id>place</id><properties><base>%s</base><team.url>${base}remote</team.url></properties></profile>
                  <profile><id>idle</id><properties><team.url>%s</team.url></properties></profile>
                  <profile><id>team</id>
                    <repositories><repository><id>team</id><url>${team.url}</url></repository></repositories>
                  </profile>
                </profiles>
                <activeProfiles><activeProfile>place</activeProfile><activeProfile>team</activeProfile></activeProfiles>
                """.formatted(url(""), url("empty"));

        assertThat(fetch(DRIFT, settings)).hasContent(CONTENT);
    }

    @Test
    void theRepositoriesAtTheTopOfMaven4sSettingsAreAsked() throws IOException {
        String settings = "<repositories><repository><id>team</id><url>${env.TEAM}</url></repository></repositories>";
        environment.put("TEAM", url("remote"));

        assertThat(fetch(DRIFT, settings)).hasContent(CONTENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<offline>true</offline>"})
    void aJarThatCameFromAnotherRepositoryIsFoundInTheLocalOne(String settings) throws IOException {
        Path jar = fetch(DRIFT, mirror("*", url("remote")));

        assertThat(fetch(DRIFT, settings)).isEqualTo(jar);
    }

    @Test
    void aSnapshotIsTheLatestBuild() throws IOException {
        String settings = mirror("*", url("remote")) + """
                <profiles><profile><id>team</id><activation><activeByDefault>true</activeByDefault></activation>
                  <repositories><repository><id>team</id><url>%s</url></repository></repositories>
                </profile></profiles>
                """.formatted(url("empty"));
        for (int build = 1; build <= 2; build++) {
            publishWithChecksum("maven-metadata.xml", """
                    <metadata><version>2.0-SNAPSHOT</version><versioning><lastUpdated>2026010%1$d000000</lastUpdated>
                      <snapshot><timestamp>2026010%1$d.000000</timestamp><buildNumber>%1$d</buildNumber></snapshot>
                    </versioning></metadata>
                    """.formatted(build));
            publishWithChecksum("drift-2.0-2026010%1$d.000000-%1$d.jar".formatted(build), "build " + build);

            assertThat(fetch("com.acme:drift:2.0-SNAPSHOT", settings)).hasContent("build " + build);
        }
    }

    private void publishWithChecksum(String name, String text) throws IOException {
        String path = "remote/com/acme/drift/2.0-SNAPSHOT/" + name;
        write(path, text);
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            write(path + ".sha256", HexFormat.of().formatHex(digest));
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWrongOrMissingChecksumFailsAndKeepsNoJar(boolean missing) throws IOException {
        write("remote/" + JAR, "abd");
        if (missing) {
            Files.delete(folder.resolve("remote/" + JAR + ".sha1"));
        }
        try (LoopbackRepository remote = new LoopbackRepository(folder.resolve("remote"), exchange -> true)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fetch(DRIFT, mirror("*", remote.url())))
                    .withMessageContainingAll(DRIFT, "checksum is wrong or missing");
        }
        assertThat(folder.resolve("user/.m2/repository/" + JAR)).doesNotExist();
    }

    @Test
    void aDamagedJarInTheLocalRepositoryFails() throws IOException {
        Path jar = fetch(DRIFT, mirror("*", url("remote")));
        Files.writeString(jar, "abd");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> fetch(DRIFT, mirror("*", url("remote"))))
                .withMessageContainingAll(jar.toString(), "does not match the checksum");
    }

    @Test
    void offlineUsesWhatWasInstalledLocallyAndAsksNobody() throws IOException {
        try (LoopbackRepository remote = new LoopbackRepository(folder.resolve("remote"), exchange -> true)) {
            String settings = "<offline>true</offline>" + mirror("*", remote.url());
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fetch(DRIFT, settings))
                    .withMessageContaining("offline");

            write("user/.m2/repository/" + JAR, "built here");
            assertThat(fetch(DRIFT, settings)).hasContent("built here");
            assertThat(remote.requests).isEmpty();
        }
    }

    @Test
    void aServersPasswordMayComeFromTheEnvironmentAndIsNeverShown() throws IOException {
        try (LoopbackRepository remote = new LoopbackRepository(folder.resolve("remote"), MavenJarsTest::isLoggedIn)) {
            String settings = mirror("*", remote.url()) + login("${env.WORD}");
            environment.put("WORD", "open barley");
            assertThatIOException()
                    .isThrownBy(() -> fetch(DRIFT, settings))
                    .withMessageContainingAll("401", "servers")
                    .withMessageNotContaining("barley");

            environment.put("WORD", "open sesame");
            assertThat(fetch(DRIFT, settings)).hasContent(CONTENT);
        }
    }

    @Test
    void anEncryptedPasswordIsDecrypted() throws Exception {
        DefaultPlexusCipher cipher = new DefaultPlexusCipher();
        String master = cipher.encryptAndDecorate("master", DefaultSecDispatcher.SYSTEM_PROPERTY_SEC_LOCATION);
        write("user/.m2/settings-security.xml", "<settingsSecurity><master>" + master + "</master></settingsSecurity>");
        try (LoopbackRepository remote = new LoopbackRepository(folder.resolve("remote"), MavenJarsTest::isLoggedIn)) {
            String settings = mirror("*", remote.url()) + login(cipher.encryptAndDecorate("open sesame", "master"));

            assertThat(fetch(DRIFT, settings)).hasContent(CONTENT);
        }
    }

    @Test
    void aServersHeadersAreSent() throws IOException {
        try (LoopbackRepository remote = new LoopbackRepository(folder.resolve("remote"), MavenJarsTest::isLoggedIn)) {
            String header = "<property><name>Authorization</name><value>" + LOGIN + "</value></property>";
            String server = server("<configuration><httpHeaders>" + header + "</httpHeaders></configuration>");

            assertThat(fetch(DRIFT, mirror("*", remote.url()) + server)).hasContent(CONTENT);
        }
    }

    @Test
    void requestsGoThroughTheProxy() throws IOException {
        try (LoopbackRepository behind = new LoopbackRepository(folder.resolve("empty"), exchange -> true);
                LoopbackRepository proxy = new LoopbackRepository(folder.resolve("remote"), exchange -> true)) {
            String proxies =
                    "<proxies><proxy><host>localhost</host><port>" + proxy.port() + "</port></proxy></proxies>";

            assertThat(fetch(DRIFT, mirror("*", behind.url()) + proxies)).hasContent(CONTENT);
            assertThat(proxy.requests).contains(behind.url() + "/" + JAR);
            assertThat(behind.requests).isEmpty();
        }
    }

    @Test
    void brokenSettingsAreReportedByLineWithoutTheirText() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fetch(DRIFT, "\n" + server("<password>sesame</pasword>")))
                .withMessageStartingWith(folder.resolve("user/.m2/settings.xml") + ":2:")
                .withMessageNotContaining("sesame");
    }

    @ParameterizedTest
    @ValueSource(strings = {"com.acme:drift", "com.acme::1.0", "com.acme:drift:[1,)", "com.acme:..:1", "a:b:c:d"})
    void malformedCoordinatesAreExplained(String coordinates) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fetch(coordinates, mirror("*", url("remote"))))
                .withMessageContaining("GROUP:ARTIFACT:VERSION");
    }
}

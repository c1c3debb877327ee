package org.curvecast.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.curvecast.api.InputException;
import org.curvecast.fixtures.PluginJar;
import org.junit.jupiter.api.Test;

class ProblemsTest extends PluginFolder {
    @OnBothHosts
    void eachBadJarIsNamedEveryTimeAndTheOthersLoad(Host host) throws IOException {
        byte[] good = Files.readAllBytes(Jars.metric("good").write(folder.resolve("good.jar")));
        Map<Path, String> bad = new TreeMap<>();
        bad.put(Files.writeString(jar("text"), "<html>Not found</html>"), "damaged or not a jar");
        bad.put(Files.write(jar("half"), Arrays.copyOf(good, good.length / 2)), "damaged or not a jar");
        bad.put(Files.write(folder.resolve("zipped.zip"), good), "only jars are loaded");
        bad.put(Jars.library("1", folder), "has no provider");
        bad.put(
                Jars.metric("x").header("Curvecast-Api", "0.10000").write(jar("api")),
                "needs the Curvecast API 0.10000");
        bad.put(Jars.metric("x").header("Curvecast-Api", "new").write(jar("word")), "Write a version such as");
        bad.put(Jars.metric("x").edit(Jars.PROVIDER, ProblemsTest::forJava80).write(jar("java")), "needs Java 80");
        bad.put(Jars.metric("x").without(Jars.PROVIDER).write(jar("absent")), "acme.Acme not found");
        bad.put(Jars.metric("two words").write(jar("name")), "no usable name");
        bad.put(running("throw new IllegalStateException(\"no licence\");").write(jar("throws")), "no licence");
        bad.put(running("throw new AssertionError(\"one\\ntwo\");").write(jar("error")), "one two");
        bad.put(
                running("lib.Version.get();")
                        .library(Jars.library("2", scratch))
                        .without("META-INF/lib/lib-2.jar")
                        .write(jar("lacks")),
                "Nest the libraries");
        bad.put(
                new PluginJar()
                        .source("public class Idle implements org.curvecast.api.Plugin {}")
                        .provider("Idle")
                        .write(jar("idle")),
                "offers no estimator");
        Files.writeString(folder.resolve("._good.jar"), "What macOS adds to a copy");

        for (int start = 0; start < 2; start++) {
            try (Registry registry = open(host)) {
                assertThat(registry.problems()).hasSameSizeAs(bad.keySet());
                bad.forEach((file, reason) -> assertThat(registry.problems())
                        .filteredOn(problem -> problem.startsWith(file + ": "))
                        .singleElement()
                        .asString()
                        .contains(reason));
                assertThat(registry.names(Kind.METRIC)).containsExactly("good");
                assertThat(Jars.summary(registry, "good")).isEqualTo("good");
            }
        }
    }

    @OnBothHosts
    void damageInsideAJarIsFoundAndDoesNotOutliveIt(Host host) throws IOException {
        byte[] noise = new byte[50_000];
        new Random(1).nextBytes(noise);
        Path jar = Jars.metric("noisy").entry("weights.bin", noise).write(jar("noisy"));
        byte[] sound = Files.readAllBytes(jar);
        byte[] damaged = sound.clone();
        damaged[damaged.length / 2] ^= 1;
        Files.write(jar, damaged);
        try (Registry registry = open(host)) {
            assertThat(registry.problems()).singleElement().asString().startsWith(jar + ": it is damaged");
        }
        Files.write(jar, sound);
        try (Registry registry = open(host)) {
            assertThat(Jars.summary(registry, "noisy")).isEqualTo("noisy");
        }
    }

    @OnBothHosts
    void ofTwoEqualNamesTheEarlierFolderWinsAndBothFilesAreNamed(Host host) {
        Path first = Jars.metric("same", "", "return \"first\";").write(scratch.resolve("z/z.jar"));
        Path second = Jars.metric("same", "", "return \"second\";").write(jar("a"));
        try (Registry registry = Registry.open(List.of(first.getParent(), folder), host, cache)) {
            assertThat(Jars.summary(registry, "same")).isEqualTo("first");
            assertThat(registry.problems())
                    .singleElement()
                    .asString()
                    .startsWith(second + ": the metric 'same' is offered twice")
                    .contains(first + " is used");
        }
    }

    @OnBothHosts
    void aJarReachedTwiceIsNoProblemButAMissingFolderIs(Host host) {
        Path jar = Jars.metric("once").write(jar("once"));
        Path missing = scratch.resolve("plugnis");
        try (Registry registry = Registry.open(List.of(folder, jar, folder.resolve("."), missing), host, cache)) {
            assertThat(registry.problems()).singleElement().asString().startsWith(missing + ": there is no such");
        }
    }

    @OnBothHosts
    void aPluginThatFailsOnlyLaterIsNamedWhenItIsAskedFor(Host host) throws IOException {
        Path licence = Files.createFile(scratch.resolve("licence"));
        String read = "new java.io.FileReader(\"" + licence.toString().replace('\\', '/') + "\").close();";
        Path jar = running(read).write(jar("late"));
        open(host).close();
        Files.delete(licence);
        try (Registry registry = open(host)) {
            assertThat(registry.names(Kind.METRIC)).containsExactly("x");
            assertThatThrownBy(() -> registry.find(Kind.METRIC, "x"))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(jar + ": it failed to load")
                    .hasRootCauseInstanceOf(IOException.class);
        }
    }

    @Test
    void felixNamesAnImportThatNothingExports() {
        Path jar = Jars.metric("x")
                .bundle("acme")
                .header("Import-Package", "org.curvecast.api,com.absent")
                .write(jar("x"));
        try (Registry registry = open(Host.FELIX)) {
            assertThat(registry.problems())
                    .singleElement()
                    .asString()
                    .startsWith(jar + ": ")
                    .contains("com.absent");
        }
    }

    private Path jar(String name) {
        return folder.resolve(name + ".jar");
    }

    private static PluginJar running(String constructor) {
        return Jars.metric("x", constructor, "return \"\";");
    }

    private static byte[] forJava80(byte[] code) {
        return ByteBuffer.wrap(code).putShort(6, (short) (44 + 80)).array();
    }
}

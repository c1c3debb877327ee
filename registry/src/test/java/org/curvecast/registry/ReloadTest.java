package org.curvecast.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.api.Metric;

class ReloadTest extends PluginFolder {
    @OnBothHosts
    void anUnchangedPluginStaysLoadedEvenRenamedAndAReplacedOneIsReleased(Host host) throws IOException {
        Path steady = Jars.withLibrary("steady", "1", scratch).write(folder.resolve("steady.jar"));
        Path live = Jars.withLibrary("live", "1", scratch).write(folder.resolve("live.jar"));
        byte[] first = Files.readAllBytes(live);
        Registry before = open(host);
        Metric kept = before.get(Kind.METRIC, "steady");
        WeakReference<ClassLoader> replaced = Probe.loaderOf(before, "live");

        Jars.withLibrary("live", "2", scratch).write(live);
        Path renamed = Files.move(steady, folder.resolve("renamed.jar"));
        Registry after = before.reload();
        before.close();

        assertThat(after.get(Kind.METRIC, "steady")).isSameAs(kept);
        assertThat(kept.summary()).isEqualTo("1");
        assertThat(after.provider(Kind.METRIC, "steady").map(PluginInfo::jar)).contains(renamed);
        assertThat(Jars.summary(after, "live")).isEqualTo("2");
        assertThat(Probe.isCollected(replaced)).isTrue();
        assertThatThrownBy(() -> before.find(Kind.METRIC, "steady")).isInstanceOf(IllegalStateException.class);

        Files.write(live, first);
        try (Registry undone = after.reload()) {
            assertThat(Jars.summary(undone, "live")).isEqualTo("1");
        }
    }

    @OnBothHosts
    void aPluginThatFailedToLoadIsTriedAgain(Host host) throws IOException {
        Path licence = scratch.resolve("licence");
        String read = "new java.io.FileReader(\"" + licence.toString().replace('\\', '/') + "\").close();";
        Jars.metric("fussy", read, "return \"loaded\";").write(folder.resolve("fussy.jar"));
        Registry before = open(host);
        assertThat(before.problems()).singleElement().asString().contains("licence");

        Files.createFile(licence);
        try (Registry after = before.reload()) {
            assertThat(after.problems()).isEmpty();
            assertThat(Jars.summary(after, "fussy")).isEqualTo("loaded");
        }
    }

    @OnBothHosts
    void aPluginMadeInCodeStandsBesideTheFoldersThroughAReload(Host host) throws IOException {
        Jars.withLibrary("live", "1", scratch).write(folder.resolve("live.jar"));
        Registry both = open(host).with(new ClassPathPluginsTest.Own("own", "From code."));
        Jars.withLibrary("live", "2", scratch).write(folder.resolve("live.jar"));

        try (Registry after = both.reload()) {
            assertThat(Jars.summary(after, "live")).isEqualTo("2");
            assertThat(Jars.summary(after, "own")).isEqualTo("From code.");
        }
    }
}

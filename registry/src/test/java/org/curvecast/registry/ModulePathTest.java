package org.curvecast.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvecast.api.Plugin;
import org.curvecast.fixtures.PluginJar;
import org.osgi.framework.Bundle;

class ModulePathTest extends PluginFolder {
    @OnBothHosts
    void twoProcessesOnTheModulePathShareAFreshCache(Host host) throws Exception {
        Jars.withLibrary("a", "1", scratch).module("acme").bundle("acme").write(folder.resolve("a.jar"));
        Jars.withLibrary("b", "2", scratch).module("acme").bundle("acme").write(folder.resolve("b.jar"));
        Jars.metric("c", "", Probe.PEEK).write(folder.resolve("c.jar"));
        String module = host == Host.JPMS ? "acme" : "null";

        List<Process> processes = List.of(start(host), start(host));
        for (Process process : processes) {
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(output.lines().filter(line -> !line.startsWith("WARNING") && !line.startsWith("Picked up")))
                    .containsExactly(
                            "a " + module + " 1", "b " + module + " 2", "c null " + Probe.VISIBLE, "collected true");
            assertThat(process.waitFor()).isZero();
        }
        assertThat(Jars.files(cache))
                .filteredOn(file -> file.endsWith("plugin.jar"))
                .hasSize(3);
        assertThat(Jars.files(cache))
                .noneMatch(file -> file.getFileName().toString().startsWith("."));
    }

    private Process start(Host host) throws IOException {
        String modules = Stream.of(Plugin.class, Registry.class, Bundle.class)
                .map(type -> PluginJar.locationOf(type).toString())
                .collect(Collectors.joining(File.pathSeparator));
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--module-path=" + modules,
                "--patch-module=org.curvecast.registry=" + PluginJar.locationOf(Probe.class),
                "--module=org.curvecast.registry/" + Probe.class.getName(),
                folder.toString(),
                host.name());
        java.environment().put("CURVECAST_HOME", cache.getParent().toString());
        return java.redirectErrorStream(true).start();
    }
}

package org.curvecast.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;
import org.curvecast.api.Plugin;
import org.curvecast.fixtures.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPathPluginsTest {
    private static final String SOURCE = """
            package acme;
            import java.util.List;
            import org.curvecast.api.*;
            public final class Offer implements Plugin, Metric {
                public List<Metric> metrics() { return List.of(this); }
                public String name() { return "odd"; }
                public String summary() { return "From the jar."; }
                public Loss loss(LossRequest request) { throw new UnsupportedOperationException(); }
            }
            """;

    @TempDir
    Path folder;

    record Own(String name, String summary) implements Plugin, Metric {
        @Override
        public List<Metric> metrics() {
            return List.of(this);
        }

        @Override
        public Loss loss(LossRequest request) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aPluginJarGetsALoaderOfItsOwn() throws IOException {
        with(jar().header("Curvecast-Api", "0.1.0"), (registry, application) -> {
            assertThat(registry.problems()).isEmpty();
            assertThat(registry.get(Kind.METRIC, "odd").getClass().getClassLoader())
                    .isNotSameAs(application);
        });
    }

    @Test
    void theApplicationsOwnProviderStaysInItsLoader() throws IOException {
        with(
                jar(),
                (registry, application) -> assertThat(
                                registry.get(Kind.METRIC, "odd").getClass().getClassLoader())
                        .isSameAs(application));
    }

    @Test
    void aPluginMadeInCodeWinsAClashWhichIsReported() throws IOException {
        with(
                jar().header("Curvecast-Api", "0.1.0"),
                (registry, application) -> {
                    assertThat(registry.names(Kind.METRIC)).containsExactly("even", "odd");
                    assertThat(registry.get(Kind.METRIC, "odd").summary()).isEqualTo("From code.");
                    assertThat(registry.problems()).singleElement().asString().contains("'odd' is offered twice");
                },
                new Own("odd", "From code."),
                new Own("even", "From code."));
    }

    private static PluginJar jar() {
        return new PluginJar().source(SOURCE).provider("acme.Offer");
    }

    private void with(PluginJar jar, BiConsumer<Registry, ClassLoader> check, Plugin... own) throws IOException {
        URL[] path = {jar.write(folder.resolve("my plugin.jar")).toUri().toURL()};
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader application = new URLClassLoader(path, Plugin.class.getClassLoader())) {
            Thread.currentThread().setContextClassLoader(application);
            try (Registry registry = Registry.open(own)) {
                check.accept(registry, application);
            }
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void aNameBuiltInLaterGivesWayEvenIfItIsFoundFirstButOneOfTheFirstReleaseDoesNot() throws IOException {
        for (String name : List.of("mape", "rmse")) {
            String source = SOURCE.replace("odd", name);
            Path builtIn = new PluginJar()
                    .source(source)
                    .provider("acme.Offer")
                    .header("Implementation-Title", "curvecast-metrics")
                    .header("Implementation-Version", ApiVersion.CURRENT)
                    .write(folder.resolve(name + "-built-in.jar"));
            Path theirs = new PluginJar().source(source).provider("acme.Offer").write(folder.resolve(name + ".jar"));

            try (Registry registry = Registry.open(List.of(builtIn, theirs), Host.JPMS, folder.resolve("cache"))) {
                boolean later = name.equals("mape");
                assertThat(registry.provider(Kind.METRIC, name).map(PluginInfo::jar))
                        .contains(later ? theirs : builtIn);
                assertThat(later ? registry.notes() : registry.problems()).hasSize(1);
                assertThat(later ? registry.problems() : registry.notes()).isEmpty();
            }
        }
    }
}

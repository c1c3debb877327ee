package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The distribution's jars in a Felix that Curvecast has not set up. */
class OsgiIT {
    @TempDir
    Path folder;

    @Test
    void theManualsBundleForecastsThroughTheService() throws Exception {
        // Two curves alternate, so the first comes next.
        assertThat(forecastInTheManualsContainer("arh", "\"components\", 1"))
                .containsExactly(new double[] {10, 20, 30}, within(0.5));
    }

    @Test
    @DisabledIfSystemProperty(named = "curvecast.lstm.skip", matches = ".*")
    void lstmTrainsWhateverTheCallersContextClassLoader() throws Exception {
        // An untrained network would give the mean, which is 10 away.
        assertThat(forecastInTheManualsContainer("lstm", "\"epochs\", 30"))
                .containsExactly(new double[] {10, 20, 30}, within(3.0));
    }

    @Test
    void autoCombinesTheOtherServices() throws Exception {
        assertThat(forecastInTheManualsContainer("auto", "\"window\", 12", "arh", "baselines", "transforms"))
                .containsExactly(new double[] {10, 20, 30}, within(0.5));
    }

    private double[] forecastInTheManualsContainer(String model, String options, String... others) throws Exception {
        Workspace user = Workspace.in(folder);
        List<String> blocks = Pattern.compile("(?s)```\\w+\\R(.*?)```")
                .matcher(Files.readString(Distribution.FOLDER.resolve("docs/osgi.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Path api = jar("lib", "curvecast-api");
        Path felix = jar("lib", "org.apache.felix.framework");
        Path classes = user.path("classes");
        Path acme = user.path("acme.jar");
        Path source = user.write(
                "Forecaster.java",
                blocks.get(0).replace("name=arh", "name=" + model).replace("\"components\", 1", options));
        tool("javac", "-cp", api + File.pathSeparator + felix, "-d", classes, source);
        tool("jar", "cfm", acme, user.write("manifest", blocks.get(1)), "-C", classes, ".");
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launch = user.write("Launch.java", blocks.get(2));
        List<Path> bundles = new ArrayList<>(List.of(jar("lib", "curvecast-registry")));
        for (String plugin : Stream.concat(Stream.of(model), Stream.of(others)).toList()) {
            bundles.add(jar("plugins", "curvecast-" + plugin));
        }
        bundles.add(acme);

        Outcome inBundle = user.starting(java, "-cp", felix, launch, api).run(bundles.toArray());

        return inBundle.expect(0).out().lines().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void servicesComeAndGoWithTheirBundlesAndTheExtender() throws Exception {
        Framework felix = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        "org.osgi.framework.storage", folder.resolve("felix").toString()));
        felix.start();
        try {
            start(felix, jar("lib", "curvecast-api"));
            Bundle arh = start(felix, jar("plugins", "curvecast-arh"));
            start(
                    felix,
                    OutsideEstimator.named("broken", "return 0;")
                            .without("acme/broken/Offer.class")
                            .write(folder.resolve("broken.jar")));
            assertThat(names(felix, "Estimator")).isEmpty();

            Bundle extender = start(felix, jar("lib", "curvecast-registry"));
            assertThat(names(felix, "Estimator")).containsExactly("arh");
            assertThat(names(felix, "Source")).containsExactly("arh-fourier");

            start(felix, jar("plugins", "curvecast-metrics"));
            start(felix, jar("plugins", "curvecast-transforms"));
            assertThat(names(felix, "Metric")).contains("rmse");
            assertThat(names(felix, "Transform")).contains("sqrt");

            arh.stop();
            assertThat(names(felix, "Estimator")).isEmpty();
            arh.start();
            assertThat(names(felix, "Estimator")).containsExactly("arh");

            extender.stop();
            assertThat(names(felix, "*")).isEmpty();
            extender.start();
            assertThat(names(felix, "Estimator")).containsExactly("arh");
        } finally {
            felix.stop();
            felix.waitForStop(10_000);
        }
    }

    private static Path jar(String place, String name) throws IOException {
        return Distribution.files(Distribution.FOLDER.resolve(place), name + "-[0-9]*.jar")
                .get(0);
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }

    private static Bundle start(Framework felix, Path jar) throws BundleException {
        Bundle bundle = felix.getBundleContext().installBundle(jar.toUri().toString());
        bundle.start();
        return bundle;
    }

    private static List<Object> names(Framework felix, String type) throws InvalidSyntaxException {
        ServiceReference<?>[] services =
                felix.getBundleContext().getAllServiceReferences(null, "(objectClass=org.curvecast.api." + type + ")");
        List<Object> names = new ArrayList<>();
        for (int i = 0; services != null && i < services.length; i++) {
            names.add(services[i].getProperty("curvecast.name"));
        }
        return names;
    }
}

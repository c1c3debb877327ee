package org.curvecast.registry;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.Metric;

/** A process that opens a folder and prints, for each metric, its name, module and summary. */
public final class Probe {
    static final String PEEK = """
            String seen = "";
            for (String name : List.of("java.sql.Date", "javax.xml.XMLConstants", "org.w3c.dom.Node", "sun.misc.Unsafe",
                    "org.curvecast.api.Curves", "org.curvecast.api.internal.Spelling", "org.curvecast.registry.Host",
                    "org.osgi.framework.Bundle", "org.junit.jupiter.api.Test")) {
                try { seen += Class.forName(name).getSimpleName() + ";"; } catch (ClassNotFoundException e) { }
            }
            return seen;
            """;
    static final String VISIBLE = "Date;XMLConstants;Node;Unsafe;Curves;";

    private Probe() {}

    public static void main(String[] arguments) {
        List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
        try (Registry registry = Registry.open(List.of(Path.of(arguments[0])), Host.valueOf(arguments[1]))) {
            registry.problems().forEach(System.out::println);
            for (String name : registry.names(Kind.METRIC)) {
                print(registry.get(Kind.METRIC, name));
                loaders.add(loaderOf(registry, name));
            }
        }
        System.out.println("collected " + loaders.stream().allMatch(Probe::isCollected));
    }

    static WeakReference<ClassLoader> loaderOf(Registry registry, String name) {
        return new WeakReference<>(registry.get(Kind.METRIC, name).getClass().getClassLoader());
    }

    static boolean isCollected(WeakReference<?> reference) {
        for (int i = 0; i < 50 && !reference.refersTo(null); i++) {
            System.gc();
            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
        }
        return reference.refersTo(null);
    }

    private static void print(Metric metric) {
        System.out.println(metric.name() + " " + metric.getClass().getModule().getName() + " " + metric.summary());
    }
}

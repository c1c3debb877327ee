package org.curvecast.plugins.lstm;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Supplier;
import org.bytedeco.javacpp.Loader;
import org.curvecast.api.InputException;
import org.curvecast.numerics.NativeLibraryLoad;
import org.deeplearning4j.util.CrashReportingUtil;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.nativeblas.NativeOpsHolder;

/** Loads ND4J's native libraries, once, and keeps them to one thread for each fit. */
final class Nd4jLoader {
    private static final String ND4J_VERSION = "META-INF/maven/org.nd4j/nd4j-native/pom.properties";

    private static final NativeLibraryLoad LOAD = new NativeLibraryLoad(() -> {
        load();
        return true;
    });

    private Nd4jLoader() {}

    /** Runs work with the plugin's loader as the context class loader, through which ND4J finds its parts. */
    static <T> T withOwnLoader(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader callers = thread.getContextClassLoader();
        thread.setContextClassLoader(Nd4jLoader.class.getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(callers);
        }
    }

    /**
     * Readies the calling thread for training.
     *
     * @throws InputException if the native libraries cannot be loaded
     */
    static void prepare() {
        LOAD.await().ifPresent(failure -> {
            InputException explained = new InputException(explain(failure));
            explained.addSuppressed(failure);
            throw explained;
        });
        // OpenMP counts for each calling thread. More threads would change the rounding, and stall on a busy machine.
        NativeOpsHolder.getInstance().getDeviceNativeOps().setOmpNumThreads(1);
    }

    private static void load() throws IOException {
        URL version = Objects.requireNonNull(Nd4jLoader.class.getClassLoader().getResource(ND4J_VERSION), ND4J_VERSION);
        boolean keepsDates = version.getProtocol().equals("jar");
        NativeLibraryCache cache = new NativeLibraryCache(NativeLibraryCache.parent(), build(version), keepsDates);
        Map<String, String> settings = new HashMap<>(cache.settings());
        // Its check counts the whole process, the heap included, and asks the system at each allocation.
        settings.put("org.bytedeco.javacpp.maxPhysicalBytes", "0");
        // With MKL, where it happens to be installed, the same seed would give other numbers.
        settings.put("org.bytedeco.openblas.load", "openblas");
        Map<String, String> before = new HashMap<>();
        settings.forEach((name, value) -> before.put(name, System.setProperty(name, value)));
        try {
            Loader.getCacheDir();
            Nd4j.getEnvironment().setMaxThreads(1);
            Nd4j.getEnvironment().setMaxMasterThreads(1);
            Nd4j.factory().blas().setMaxThreads(1);
            Nd4j.getMemoryManager().togglePeriodicGc(false);
            CrashReportingUtil.crashDumpsEnabled(false);
            cache.record(Loader.getLoadedLibraries().values());
        } finally {
            // They have been read, and the application or another plugin may have a JavaCPP of its own.
            before.forEach((name, value) -> System.getProperties().compute(name, (key, ours) -> value));
        }
    }

    /** Names the libraries without loading JavaCPP, which reads its settings as it starts. */
    private static String build(URL version) throws IOException {
        Properties nd4j = new Properties();
        try (InputStream in = version.openStream()) {
            nd4j.load(in);
        }
        return "nd4j-" + nd4j.getProperty("version") + "-" + System.getProperty("os.arch");
    }

    private static String explain(Throwable failure) {
        Throwable reason = failure;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            reason = cause.getMessage() == null ? reason : cause;
        }
        return "lstm cannot load its native libraries on "
                + System.getProperty("os.name") + " " + System.getProperty("os.arch") + " ("
                + String.valueOf(reason.getMessage()).lines().findFirst().orElse("")
                + "). Build Curvecast on this platform, and set CURVECAST_HOME to a folder that has 1 GB free"
                + " and allows programs to run.";
    }
}

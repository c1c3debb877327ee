package org.curvecast.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvecast.fixtures.PluginJar;

/** A third party's estimator that notes each load and fit with its process, and halts one process when told to. */
final class Witness {
    private static final String SOURCE = """
            package acme;

            import java.io.*;
            import java.nio.file.*;
            import java.util.*;
            import org.curvecast.api.*;

            public final class Offer implements Plugin {
                static final Path FOLDER = Path.of("WHERE");
                static int fits;

                static {
                    note("loads");
                }

                static void note(String file) {
                    try {
                        Files.writeString(FOLDER.resolve(file), ProcessHandle.current().pid() + "\\n",
                                StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                }

                public List<Estimator> estimators() {
                    return List.of(new Halfway());
                }

                record Halfway() implements Estimator, Predictor {
                    public String name() { return "halfway"; }
                    public String summary() { return "Forecasts the mean of the first and the last curve."; }
                    public Predictor restore(State state) { return this; }
                    public State state() { return State.empty(); }

                    public Predictor fit(FitRequest request) {
                        note("fits");
                        if (FOLDER.resolve("halt-at-" + ++fits).toFile().delete()) {
                            note("halts");
                            Runtime.getRuntime().halt(137);
                        }
                        return this;
                    }

                    public SeriesSharing sharing() { return SeriesSharing.POOLED; }
                    public Predictor fitAcross(Map<String, FitRequest> series) {
                        note("shared-fits");
                        return this;
                    }
                    public double[][] forecast(ForecastRequest request) {
                        Curves past = request.history();
                        double[][] curves = new double[request.horizon()][past.grid().size()];
                        for (double[] curve : curves) {
                            Arrays.setAll(curve, j -> (past.value(0, j) + past.value(past.size() - 1, j)) / 2);
                        }
                        return curves;
                    }
                }
            }
            """;

    private final Path folder;

    /** Builds the jar in a folder, which takes the notes too. */
    Witness(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        new PluginJar()
                .source(SOURCE.replace("WHERE", folder.toString()))
                .provider("acme.Offer")
                .module("acme")
                .write(folder.resolve("acme.jar"));
    }

    /** Makes the first process that comes to so many fits halt. */
    void haltAt(int fit) throws IOException {
        Files.createFile(folder.resolve("halt-at-" + fit));
    }

    /** Returns the process of each of the {@code loads}, {@code fits} or {@code halts} since this was last asked. */
    List<String> take(String notes) throws IOException {
        Path file = folder.resolve(notes);
        List<String> processes = Files.exists(file) ? Files.readAllLines(file) : List.of();
        Files.deleteIfExists(file);
        return processes;
    }
}

package org.curvecast.engine.batch;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.text.CellFormat;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.score.PastForecastFiles;
import org.curvecast.engine.score.PastForecastScorer;
import org.curvecast.engine.series.SeriesJob;
import org.curvecast.engine.series.StepScore;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Scores earlier forecasts against the series of a batch, and writes the scores as one table. */
public final class ScoreListing {
    private static final String COVERAGE = "coverage";

    private ScoreListing() {}

    /** Returns why each series that has forecasts could not be scored. Nothing is written if none could. */
    public static Map<String, String> write(SeriesBatch batch, PastForecastFiles files, Registry registry, Writer out)
            throws IOException {
        batch.requireSoundPlan();
        batch.data().addTotals();
        // The only series of a file is named after its column, which a newer export may call otherwise.
        boolean single = !batch.isSeveral() && files.series().size() == 1;
        batch.plan().lackOfMetrics().ifPresent(problem -> {
            throw new InputException(List.of(problem));
        });
        List<MetricPlan> metrics = withCoverage(batch.plan().metrics(), registry);
        List<List<String>> rows = new ArrayList<>();
        Map<String, String> failures = new LinkedHashMap<>(batch.scheduler()
                .all(
                        (index, log) -> {
                            String name = single
                                    ? files.series().iterator().next()
                                    : batch.series().get(index);
                            if (!files.series().contains(name)) {
                                return List.<List<String>>of();
                            }
                            SeriesJob job =
                                    SeriesJob.of(batch.plan(), batch.data().read(index, log), false);
                            return rows(name, new PastForecastScorer(job, name, files, log).scores(metrics));
                        },
                        rows::addAll));
        Set<String> absent = new LinkedHashSet<>(single ? Set.of() : files.series());
        batch.series().forEach(absent::remove);
        if (rows.isEmpty()) {
            throw new InputException(
                    "None of the forecasts is of a " + (absent.equals(files.series()) ? "series" : "whole curve")
                            + " that the data has. Give the data that came after them, read with the same keys.");
        }
        if (!absent.isEmpty()) {
            batch.log()
                    .warn(
                            "data",
                            "It lacks " + absent.size() + " of the series that were forecast, such as '"
                                    + absent.iterator().next() + "'.");
        }
        if (files.replaced() > 0) {
            batch.log()
                    .note("Of " + CellFormat.count(files.replaced(), "forecast")
                            + " that several files have, that of the last file counts.");
        }
        // With no buffer of its own the writer needs no closing, which would close the caller's.
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(out);
        try {
            csv.writeRecord("series", "model", "step", "metric", "value");
            rows.forEach(csv::writeRecord);
        } catch (UncheckedIOException unwritten) {
            throw Objects.requireNonNull(unwritten.getCause());
        }
        return Collections.unmodifiableMap(failures);
    }

    private static List<MetricPlan> withCoverage(List<MetricPlan> metrics, Registry registry) {
        Stream<MetricPlan> coverage = registry.find(Kind.METRIC, COVERAGE).stream()
                .filter(metric ->
                        metrics.stream().noneMatch(plan -> plan.metric().name().equals(COVERAGE)))
                .map(metric -> new MetricPlan(COVERAGE, metric, Options.of(metric, Map.of())));
        return Stream.concat(metrics.stream(), coverage).toList();
    }

    private static List<List<String>> rows(String series, Map<String, List<StepScore>> scores) {
        return scores.entrySet().stream()
                .flatMap(model -> model.getValue().stream()
                        .map(score -> List.of(
                                CellFormat.escapeName(series),
                                CellFormat.escapeName(model.getKey()),
                                Integer.toString(score.step()),
                                CellFormat.escapeName(score.metric()),
                                Double.isNaN(score.value()) ? "" : CellFormat.format(score.value()))))
                .toList();
    }
}

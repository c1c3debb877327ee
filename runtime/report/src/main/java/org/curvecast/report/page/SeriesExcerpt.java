package org.curvecast.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.Headline;
import org.curvecast.report.text.HeadlineTrust;

/**
 * Holds what an overview needs of one series. The results of a series are not kept, so this waits on the disk as a tree
 * for JSON.
 *
 * @param tree the parts, of which most are absent unless the series is a total or may be among the worst
 */
record SeriesExcerpt(Map<String, Object> tree) {
    private static final String TOTAL = "total";

    static SeriesExcerpt of(Results results, boolean mayBeWorst) {
        Map<String, Object> tree =
                new TreeMap<>(Map.of("coverage", BandCoverage.of(results).toTree(), "warnings", results.warnings()));
        boolean total = isTotal(results.series(), results.provenance());
        boolean grand = total && results.series().equals(TOTAL);
        if (mayBeWorst || total) {
            tree.put("chart", SeriesThumbnail.of(results));
            tree.put("headlines", headlines(results, grand));
            tree.put("metrics", results.metrics());
        }
        if (mayBeWorst || grand) {
            tree.put("detail", SeriesPage.detail(results));
        }
        return new SeriesExcerpt(tree);
    }

    /** Returns whether a series is one that {@code totals} adds. */
    static boolean isTotal(String series, Map<String, Object> provenance) {
        return JsonTree.map(provenance, "descriptor").containsKey("totals")
                && (series.equals(TOTAL) || series.endsWith("/" + TOTAL));
    }

    /** Which model leads over all series is not known yet, so each gets its headline. */
    private static Map<String, Object> headlines(Results results, boolean tested) {
        CurveWords words = CurveWords.of(results.history());
        Map<String, Object> byModel = new LinkedHashMap<>();
        for (ModelResult model : results.ranking()) {
            model.forecast().stream()
                    .findFirst()
                    .flatMap(curve -> Headline.of(words, curve))
                    .ifPresent(headline -> byModel.put(
                            model.name(),
                            new TreeMap<>(Map.of(
                                    "peak", headline.peak().value(),
                                    "level", headline.level(),
                                    "row", HeadlineTable.row(headline, results.series(), model.name()),
                                    "words", headline.sentences(results.series()),
                                    "trust",
                                            tested
                                                    ? HeadlineTrust.of(results, model, headline, HeadlineTrust.THOROUGH)
                                                    : ""))));
        }
        return byModel;
    }

    Map<String, Object> coverage() {
        return JsonTree.map(tree, "coverage");
    }

    List<String> warnings() {
        return JsonTree.texts(tree.get("warnings"));
    }

    /** Returns what a metric measures, if that was kept. */
    Optional<String> meaning(String metric) {
        return Optional.ofNullable(JsonTree.map(tree, "metrics").get(metric)).map(String::valueOf);
    }

    /** Returns the {@link SeriesThumbnail}, which is empty if none was kept. */
    Map<String, Object> chart() {
        return JsonTree.map(tree, "chart");
    }

    Optional<String> detail() {
        return Optional.ofNullable(tree.get("detail")).map(String::valueOf);
    }

    /**
     * A {@link Headline} as it was kept.
     *
     * @param peak its peak
     * @param level the percentage that its ranges are meant to hold, or NaN
     * @param row its row of a {@link HeadlineTable}
     * @param words its sentences
     * @param trust the sentences on how well its ranges held, which only the total of all series has
     */
    record KeptHeadline(double peak, double level, List<String> row, String words, String trust) {}

    /** Returns the headline by the first of some models that has one. */
    Optional<KeptHeadline> headline(List<String> models) {
        return models.stream()
                .map(model -> JsonTree.map(tree, "headlines", model))
                .filter(kept -> !kept.isEmpty())
                .findFirst()
                .map(kept -> new KeptHeadline(
                        JsonTree.number(kept.get("peak")),
                        JsonTree.number(kept.get("level")),
                        JsonTree.texts(kept.get("row")),
                        String.valueOf(kept.get("words")),
                        String.valueOf(kept.get("trust"))));
    }
}

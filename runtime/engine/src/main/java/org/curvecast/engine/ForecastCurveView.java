package org.curvecast.engine;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.curvecast.api.Band;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.series.LabelledCurve;
import org.curvecast.engine.series.SummaryEstimate;

/** Shows a finished forecast, with the labels of its series, as a {@link ForecastCurve}. */
record ForecastCurveView(LabelledCurve source, Series series) implements ForecastCurve {
    @Override
    public int step() {
        return source.step();
    }

    @Override
    public String curve() {
        return series.labels().curve(source.index());
    }

    @Override
    public double[] values() {
        return source.forecast().values().clone();
    }

    @Override
    public List<Band> bands() {
        return source.forecast().bands();
    }

    @Override
    public double[] actual() {
        return source.actual();
    }

    @Override
    public String time(int point) {
        if (source.rows().isPresent()) {
            return source.rows().get().time(point).toString();
        }
        return source.hasTimes() ? series.labels().time(source.index(), point) : "";
    }

    @Override
    public Optional<LocalDateTime> dateTime(int point) {
        if (source.rows().isPresent()) {
            return offsetDateTime(point).map(OffsetDateTime::toLocalDateTime);
        }
        return source.hasTimes() ? series.labels().dateTime(source.index(), point) : Optional.empty();
    }

    @Override
    public Optional<OffsetDateTime> offsetDateTime(int point) {
        if (source.rows().isPresent()) {
            return Optional.of(source.rows().get().time(point));
        }
        return source.hasTimes() ? series.labels().offsetDateTime(source.index(), point) : Optional.empty();
    }

    @Override
    public Optional<LocalDate> date() {
        return series.curves().timeline().date(source.index());
    }

    @Override
    public Optional<LocalDateTime> issued() {
        return source.issued();
    }

    @Override
    public Optional<OffsetDateTime> issuedWithOffset() {
        return series.labels()
                .zone()
                .flatMap(zone -> issued().map(time -> time.atZone(zone).toOffsetDateTime()));
    }

    @Override
    public boolean isObserved(int point) {
        return source.isKnown(point);
    }

    @Override
    public SortedMap<Double, double[]> quantiles() {
        SortedMap<Double, double[]> copy = new TreeMap<>();
        source.forecast().quantiles().forEach((percent, curve) -> copy.put(percent, curve.clone()));
        return copy;
    }

    @Override
    public double[][] paths() {
        return Arrays.stream(source.forecast().paths()).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public List<CurveSummary> summaries() {
        return views(source.summaries());
    }

    @Override
    public List<CurveSummary> headline() {
        return views(source.headline());
    }

    private static List<CurveSummary> views(List<SummaryEstimate> estimates) {
        return estimates.stream()
                .<CurveSummary>map(each ->
                        new CurveSummaryView(each.name(), each.value(), each.actual(), each.bands(), each.quantiles()))
                .toList();
    }
}

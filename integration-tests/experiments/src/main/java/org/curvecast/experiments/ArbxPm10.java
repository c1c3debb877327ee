package org.curvecast.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** ARBX's Table 3: the last month of PM10 at six stations in Normandy, under each truncation rule. */
final class ArbxPm10 implements Experiment {
    /** A station of our data, the paper's of that place and kind, and its errors under log2-sqrt and log-5/2. */
    private record Station(String name, String inPaper, double few, double many) {}

    private static final List<Station> STATIONS = List.of(
            new Station("jus", "S1", 0.00150, 0.00193),
            new Station("gui", "S2", 0.00772, 0.00940),
            new Station("gcm", "S3", 0.00186, 0.00202),
            new Station("hri", "S4", 0.00167, 0.00182),
            new Station("rep", "S5", 0.00990, 0.01020),
            new Station("ail", "S6", 0.00091, 0.00127));

    @Override
    public String name() {
        return "arbx-pm10";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), "the R package VSURF");
        Table errors = new Table(
                "Mean leave-one-out Besov error in the last month, in µg/m³",
                "Station",
                "log2-sqrt",
                "log",
                "log-5/2",
                "Trend and season",
                "log2-sqrt unprepared",
                "Mean curve");
        Table ratios = new Table(
                "The error under log-5/2 over that under log2-sqrt",
                "Station",
                "Paper's station",
                "Paper's log2-sqrt",
                "Paper's log-5/2",
                "Paper's ratio",
                "Ratio");
        Map<String, Curves> curves = new LinkedHashMap<>();
        LinePanel bars = new LinePanel("µg/m³", "");
        for (Station station : lab.quick() ? List.of(STATIONS.get(1), STATIONS.get(5)) : STATIONS) {
            Results results = lab.run(pipeline.with("data.where", List.of("station=" + station.name())));
            double few = error(results, "log2-sqrt");
            double many = error(results, "log-5/2");
            curves.put(station.name(), results.history().curves());
            bars.bars(station.name(), List.of("log2-sqrt", "log-5/2"), few, many);
            errors.add(
                    station.name(),
                    few,
                    error(results, "log"),
                    many,
                    error(results, "trend-and-season"),
                    error(results, "unprepared"),
                    error(results, "mean"));
            ratios.add(
                    station.name(),
                    station.inPaper(),
                    new Formatted("%.5f", station.few()),
                    new Formatted("%.5f", station.many()),
                    station.many() / station.few(),
                    many / few);
        }
        Pm10Illustrations.draw(lab, curves);
        lab.draw("arbx-14", () -> Figure.of("Mean leave-one-out Besov error by station", bars));
        return List.of(errors, ratios);
    }

    private static double error(Results results, String model) {
        return Lab.score(results, model, "besov");
    }
}

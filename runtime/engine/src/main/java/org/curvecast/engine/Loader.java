package org.curvecast.engine;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.api.Sample;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.data.Precedent;
import org.curvecast.data.Series;
import org.curvecast.data.SeriesReader;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.Plan;

/** Gets a plan's series from its file, source or arrays. */
final class Loader {
    private Loader() {}

    /** Returns the series, or adds to the problems. */
    static Optional<Series> load(Plan plan, Journal journal, List<Problem> problems) {
        return load(plan, Optional.empty(), journal, problems);
    }

    /** Returns the series, read for a saved model if there is a precedent, or adds to the problems. */
    static Optional<Series> load(Plan plan, Optional<Precedent> precedent, Journal journal, List<Problem> problems) {
        try {
            Optional<Series> series = plan.data().map(data -> read(data, plan, precedent, journal));
            series.ifPresent(read -> {
                journal.note(read.reading().summary());
                if (!read.reading().changes().isEmpty()) {
                    journal.note(read.reading().changes());
                }
                read.reading().warnings().forEach(warning -> journal.warn("data", warning));
            });
            return series;
        } catch (InputException refused) {
            for (Problem problem : refused.problems()) {
                problems.add(
                        problem.key().isEmpty()
                                ? problem
                                : plan.places().at("data." + problem.key(), problem.message()));
            }
            return Optional.empty();
        }
    }

    private static Series read(DataPlan data, Plan plan, Optional<Precedent> precedent, Journal journal) {
        if (data instanceof DataPlan.FromFile file) {
            return SeriesReader.read(file.file(), file.keys(), precedent);
        }
        if (data instanceof DataPlan.FromCurves given) {
            return SeriesReader.of(given.name(), given.curves(), given.keys(), precedent);
        }
        DataPlan.FromSource from = (DataPlan.FromSource) data;
        Source source = from.source();
        SourceRequest request =
                SourceRequest.of(from.options(), plan.seed()).withContext(journal.channel(source.name()));
        Sample sample;
        try {
            sample = PluginCall.on(source, () -> source.produce(request));
        } catch (InputException refused) {
            throw new InputException(refused.problems().stream()
                    .map(problem ->
                            new Problem(problem.key().isEmpty() ? "use" : "with." + problem.key(), problem.message()))
                    .toList());
        }
        return SeriesReader.of(source.name(), sample.curves(), from.keys(), precedent);
    }
}

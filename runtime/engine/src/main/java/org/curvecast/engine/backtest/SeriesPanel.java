package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.SeriesSharing;
import org.curvecast.data.fill.GapFiller;
import org.curvecast.engine.model.CovariateChoice;
import org.curvecast.engine.model.ModelSpec;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.model.TransformChain;
import org.curvecast.engine.model.TransformedCurves;
import org.curvecast.engine.work.RunContext;
import org.jspecify.annotations.Nullable;

/**
 * Holds the series from which fits across series are made, and those fits, for all the series of a run to share. Series
 * line up by their place in the calendar, so a fit sees nothing of any series from its origin on.
 */
public final class SeriesPanel {
    /** The panel of a run in which no model draws on other series. */
    public static final SeriesPanel NONE = new SeriesPanel(List.of(), true);

    /** A shared fit lacks less than one in so many of the panel's curves. It forecasts from the latest all the same. */
    private static final int FRESHNESS = 32;

    /** The fits for so many different ends of series are made before a cluster starts. */
    private static final int MOST_ENDS = 8;

    /** One series of the panel. */
    public record Member(GapFiller filling, SeriesClock clock) {}

    private final List<Member> members;
    private final boolean whole;
    private final PortableFits given;
    private final Map<String, Predictor> made = new ConcurrentHashMap<>();
    private final Map<List<Object>, Once> shared = new ConcurrentHashMap<>();

    /** Takes the series in the order of their names, and whether they are all of its series or a sample. */
    public SeriesPanel(List<Member> members, boolean whole) {
        this(members, whole, PortableFits.NONE);
    }

    private SeriesPanel(List<Member> members, boolean whole, PortableFits given) {
        this.members = List.copyOf(members);
        this.whole = whole;
        this.given = given;
    }

    /** Returns this panel with fits that were made elsewhere. It makes those that are not among them itself. */
    public SeriesPanel with(PortableFits fits) {
        return members.isEmpty() ? this : new SeriesPanel(members, whole, fits);
    }

    /** Returns the fits that have been made so far. */
    public PortableFits fits() {
        return new PortableFits(made);
    }

    /** Returns the series whose forecasts need the fits that others do: the longest and shortest at each common end. */
    public List<String> representatives() {
        Map<List<Object>, List<SeriesClock>> byEnd = new LinkedHashMap<>();
        members.stream()
                .map(Member::clock)
                .sorted(Comparator.comparingInt(clock -> clock.curves().size()))
                .forEach(clock -> byEnd.computeIfAbsent(
                                List.of(
                                        form(clock.curves()),
                                        clock.timeline().position(clock.curves().size())),
                                end -> new ArrayList<>())
                        .add(clock));
        return byEnd.values().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .limit(MOST_ENDS)
                .flatMap(group -> Stream.of(
                        group.get(0).name(), group.get(group.size() - 1).name()))
                .distinct()
                .toList();
    }

    /** Returns the view of each series that has the grid, calendar and covariates of one. */
    List<KnownCurves> alike(KnownCurves own) {
        List<Object> form = form(own.clock().curves());
        return members.stream()
                .filter(member -> form(member.clock().curves()).equals(form))
                .map(own::of)
                .toList();
    }

    private static List<Object> form(Curves curves) {
        return List.of(
                curves.grid(), curves.timeline().unit(), curves.timeline().period(), CovariateChoice.namesIn(curves));
    }

    /** Returns how many curves of a series lie before a position, which is 0 or less if it starts later. */
    static int curvesBefore(KnownCurves series, long position) {
        return (int) Math.min(
                series.clock().curves().size(), position - series.timeline().position(0));
    }

    /** Returns the history of each series, up to the end of one's own. */
    Map<String, Curves> histories(KnownCurves own, Curves history) {
        long position = history.timeline().position(history.size());
        Map<String, Curves> histories = new LinkedHashMap<>();
        for (KnownCurves other : alike(own)) {
            if (curvesBefore(other, position) > 0) {
                histories.put(other.clock().name(), other.before(curvesBefore(other, position)));
            }
        }
        histories.put(own.clock().name(), history);
        return histories;
    }

    /** Returns the position of the shared fit that serves a position. */
    long fitPosition(ModelSpec spec, KnownCurves own, long position) {
        long first = once(
                own,
                List.of("start"),
                Long.class,
                () -> alike(own).stream()
                        .mapToLong(other -> other.timeline().position(0))
                        .min()
                        .orElse(0));
        long curves = Math.max(0, position - first);
        return spec.estimator().sharing() == SeriesSharing.JOINT
                ? position
                : position - curves % Math.max(1, Long.highestOneBit(curves / FRESHNESS));
    }

    /** Returns the one fit of a model on all series before a position. */
    Predictor fit(ModelSpec spec, KnownCurves own, long position, FitSettings settings, RunContext context) {
        if (!whole && spec.estimator().sharing() == SeriesSharing.JOINT) {
            throw new InputException(
                    spec.estimator().name()
                            + " needs all series at once, and these are too many. Choose a group of related ones with 'where'.");
        }
        long at = fitPosition(spec, own, position);
        return once(own, List.of(spec, at, settings), Predictor.class, () -> {
            String description = describe(spec, own, at, settings);
            Predictor predictor = given.find(description)
                    .map(state -> PluginCall.on(
                            spec.estimator(), () -> spec.estimator().restore(state)))
                    .orElseGet(() -> fitAcross(spec, own, at, settings, context));
            made.put(description, predictor);
            return predictor;
        });
    }

    private Predictor fitAcross(ModelSpec spec, KnownCurves own, long at, FitSettings settings, RunContext context) {
        Map<String, FitRequest> requests = new LinkedHashMap<>();
        for (KnownCurves other : alike(own)) {
            request(spec, other, curvesBefore(other, at), settings, context)
                    .ifPresent(request -> requests.put(other.clock().name(), request.withSeed(settings.seed() + at)));
        }
        if (requests.isEmpty()) {
            throw new InputException(
                    "No series with these points and covariates has curves early enough for a fit across series. Give more data.");
        }
        return Objects.requireNonNull(
                PluginCall.on(spec.estimator(), () -> spec.estimator().fitAcross(requests)), "fitAcross returned null");
    }

    /** Returns all that a fit depends on, in words that are the same in every process. */
    private static String describe(ModelSpec spec, KnownCurves view, long at, FitSettings settings) {
        Curves curves = view.clock().curves();
        List<List<Object>> transforms = spec.transforms().stream()
                .map(plan -> List.<Object>of(
                        plan.transform().name(), new TreeMap<>(plan.options().asMap()), plan.covariates()))
                .toList();
        return List.of(
                        List.of(
                                spec.estimator().name(),
                                new TreeMap<>(spec.options().asMap()),
                                transforms,
                                spec.covariates()),
                        List.of(form(curves), Arrays.toString(curves.grid().points())),
                        List.of(
                                view.task(),
                                view.lead(),
                                new TreeMap<>(view.fixedLeads()),
                                view.notice(),
                                at,
                                settings))
                .toString();
    }

    /** A series that is too short for the transforms, or that they refuse, is left out of the fit and fails alone. */
    private static Optional<FitRequest> request(
            ModelSpec spec, KnownCurves series, int origin, FitSettings settings, RunContext context) {
        if (origin < spec.fewestCurves(series.timeline())) {
            return Optional.empty();
        }
        try {
            TransformedCurves layers = TransformChain.fit(spec, series.before(origin), context.muted());
            return Optional.of(FitRequest.of(spec.visible(layers.innermost()), spec.options())
                    .withTask(layers.inner(series.task()))
                    .withAim(settings.horizon(), settings.lossExponent())
                    .withContext(context.muted()));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** Returns what is worked out once for all series that are seen as one is, or throws its refusal to each. */
    <T> T once(KnownCurves view, List<Object> key, Class<T> type, Supplier<T> work) {
        List<Object> full =
                List.of(form(view.clock().curves()), view.task(), view.lead(), view.fixedLeads(), view.notice(), key);
        return type.cast(shared.computeIfAbsent(full, unused -> new Once()).get(work));
    }

    private static final class Once {
        private @Nullable Object value;
        private @Nullable InputException refusal;

        synchronized Object get(Supplier<?> work) {
            if (value == null && refusal == null) {
                try {
                    value = work.get();
                } catch (InputException refused) {
                    refusal = refused;
                }
            }
            if (refusal != null) {
                throw refusal;
            }
            return Objects.requireNonNull(value);
        }
    }
}

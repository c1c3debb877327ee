package org.curvecast.report.text;

import java.time.Duration;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.curvecast.api.Curves;
import org.curvecast.api.Timeline;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.SeriesHistory;

/**
 * Names the curves of a series and their points in words that suit their span, such as a day or a year.
 *
 * @param history the series
 * @param timeline its calendar
 * @param points the size of its grid
 */
public record CurveWords(SeriesHistory history, Timeline timeline, int points) {
    /** Returns the words for a series. */
    public static CurveWords of(SeriesHistory history) {
        Curves curves = history.curves();
        return new CurveWords(history, curves.timeline(), curves.grid().size());
    }

    /** Puts a name in quotes. Names such as mean and shape would otherwise read as words of the sentence. */
    public static String quoted(String name) {
        return "“" + name + "”";
    }

    /** Returns what one curve is, such as "day". */
    public String noun() {
        return timeline.unit() == Timeline.Unit.NONE
                ? "curve"
                : timeline.unit().name().toLowerCase(Locale.ROOT);
    }

    /** Returns a count of curves, such as "7 days" or "1 test day". */
    public String count(int curves, String kind) {
        return curves + " " + (kind.isEmpty() ? "" : kind + " ") + noun() + (curves == 1 ? "" : "s");
    }

    /** Returns a curve's name, such as "Thursday 2015-01-01" or "curve 183". */
    public String name(ForecastCurve curve) {
        return switch (timeline.unit()) {
            case DAY -> curve.date().map(day -> weekday(day) + " ").orElse("") + curve.curve();
            case WEEK -> "the week of " + curve.curve();
            case MONTH, YEAR -> curve.curve();
            default -> "curve " + curve.curve();
        };
    }

    /** Returns the start of a sentence about a curve, such as "In 2011". */
    String during(ForecastCurve curve) {
        return (timeline.unit() == Timeline.Unit.DAY ? "On " : "In ") + name(curve);
    }

    /** Returns what some earlier curves have in common, such as "Thursday", or else what any curve is. */
    public String kindOf(List<Integer> curves) {
        Set<String> kinds = curves.stream()
                .map(t -> switch (timeline.unit()) {
                    case DAY -> weekday(timeline.date(t).orElseThrow());
                    case MONTH ->
                        timeline.date(t).orElseThrow().getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
                    default -> timeline.period() > 1 ? noun() + " of this season" : noun();
                })
                .collect(Collectors.toSet());
        boolean alike = curves.size() > 1
                && curves.stream().map(timeline::season).distinct().count() == 1;
        return alike && kinds.size() == 1 ? kinds.iterator().next() : noun();
    }

    private static String weekday(LocalDate day) {
        return day.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    /** Returns whether a curve has a point for each real interval of a day on which the clocks change. */
    public boolean followsTheClock(ForecastCurve curve) {
        return (timeline.unit() == Timeline.Unit.DAY || timeline.unit() == Timeline.Unit.WEEK)
                && curve.values().length != points
                && curve.offsetDateTime(0).isPresent();
    }

    /** Returns the point of the grid that a point of a curve stands at. */
    public int gridPoint(ForecastCurve curve, int point) {
        if (!followsTheClock(curve)) {
            return Math.min(point, points - 1);
        }
        long passed = Duration.between(
                        curve.dateTime(0).orElseThrow(), curve.dateTime(point).orElseThrow())
                .toSeconds();
        long span =
                Duration.ofDays(timeline.unit() == Timeline.Unit.DAY ? 1 : 7).toSeconds();
        return (int) Math.max(0, Math.min(points - 1, passed * points / span));
    }

    /** Returns a point's name, such as "17:30" or "MAR". */
    public String point(ForecastCurve curve, int point) {
        String heading = history.heading(gridPoint(curve, point));
        boolean dated =
                timeline.unit() == Timeline.Unit.MONTH || (timeline.unit() == Timeline.Unit.YEAR && !isWord(heading));
        return dated && !curve.time(point).isEmpty() ? curve.time(point).replace('T', ' ') : heading;
    }

    /** Returns a point's name with its preposition, such as "at 17:30" or "in MAR". */
    public String at(ForecastCurve curve, int point) {
        String name = point(curve, point);
        if (name.matches("\\d{4}-\\d\\d-\\d\\d.*")
                || (timeline.unit() == Timeline.Unit.WEEK && name.matches("\\p{L}{3}.*"))) {
            return "on " + name;
        }
        if (timeline.unit() == Timeline.Unit.YEAR && (isWord(name) || name.matches("\\d{4}-\\d\\d"))) {
            return "in " + name;
        }
        return (name.contains(":") ? "at " : "at point ") + name;
    }

    private static boolean isWord(String heading) {
        return heading.matches("\\p{L}+");
    }
}

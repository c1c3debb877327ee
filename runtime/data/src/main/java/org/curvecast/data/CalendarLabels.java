package org.curvecast.data;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.curvecast.api.Timeline;
import org.jspecify.annotations.Nullable;

/** Labels from a timeline and the headings of the points. With a zone, times of day carry their offset. */
final class CalendarLabels implements Labels {
    private final Timeline timeline;
    private final Axis axis;
    private final boolean dated;
    private final @Nullable ZoneId zone;

    CalendarLabels(Timeline timeline, Axis axis, @Nullable ZoneId zone) {
        this.timeline = timeline;
        this.axis = axis;
        this.dated = axis.dates(timeline.unit());
        this.zone = zone;
    }

    static String label(Timeline timeline, int index) {
        return switch (timeline.unit()) {
            case NONE, YEAR -> Long.toString(timeline.position(index));
            case MONTH -> YearMonth.from(timeline.date(index).orElseThrow()).toString();
            case DAY, WEEK -> timeline.date(index).orElseThrow().toString();
        };
    }

    @Override
    public String curve(int index) {
        return label(timeline, index);
    }

    @Override
    public String point(int point) {
        return axis.headings().get(point);
    }

    @Override
    public String time(int index, int point) {
        if (!dated) {
            return point(point);
        }
        LocalDateTime time = axis.time(timeline.date(index).orElseThrow(), point);
        if (axis.kind() == Axis.Kind.DAY && !YearMonth.from(time).toString().equals(curve(index))) {
            return "";
        }
        if (axis.kind() == Axis.Kind.MONTH) {
            return YearMonth.from(time).toString();
        }
        if (point(point).indexOf(':') < 0) {
            return time.toLocalDate().toString();
        }
        if (zone == null) {
            return time.toString();
        }
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        return offsets.isEmpty() ? "" : time.atOffset(offsets.get(0)).toString();
    }
}

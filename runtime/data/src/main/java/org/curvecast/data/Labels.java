package org.curvecast.data;

/** What the outputs call the curves and points of a series. It answers for future curves too. */
public interface Labels {
    /** Returns the label of a curve, such as {@code 2012-01-31}, {@code 2019} or {@code 183}. */
    String curve(int index);

    /** Returns the heading of a grid point, such as {@code 00:30} or {@code Jan}. */
    String point(int point);

    /**
     * Returns the time of a point, or its heading where curves have no dates; empty if the clocks skip that time. A
     * month's points are its real ones, and those beyond its end have no time.
     */
    String time(int index, int point);
}

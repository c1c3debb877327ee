package org.curvecast.benchmarks;

/**
 * How long to measure. Every timing is the median over the measured rounds.
 *
 * @param warmUps the rounds that are not counted
 * @param rounds the rounds that are
 * @param millis the least length of a round, within which short work is repeated
 * @param quick whether the inputs are small too, which only shows that a suite works
 */
record Effort(int warmUps, int rounds, int millis, boolean quick) {
    static final Effort QUICK = new Effort(0, 1, 1, true);
    static final Effort FULL = new Effort(6, 5, 500, false);

    /** Returns this effort for work that is slow, or that gains little from warming up. */
    Effort atMost(int mostWarmUps, int mostRounds) {
        return new Effort(Math.min(warmUps, mostWarmUps), Math.min(rounds, mostRounds), millis, quick);
    }

    /** Returns this effort for work so long that one pass times it well. */
    Effort once() {
        return new Effort(0, 1, 0, quick);
    }

    int size(int inFull, int inQuick) {
        return quick ? inQuick : inFull;
    }
}

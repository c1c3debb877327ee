package org.curvecast.benchmarks;

/**
 * How long to measure. Every timing is the median over the measured rounds.
 *
 * @param warmUps the rounds that are not counted
 * @param rounds the rounds that are
 * @param millis the least length of a round, within which short work is repeated
 */
record Effort(int warmUps, int rounds, int millis) {
    static final Effort QUICK = new Effort(1, 1, 500);
    static final Effort FULL = new Effort(5, 7, 1000);
}

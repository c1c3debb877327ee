package org.curvecast.plugins.sfar;

/**
 * One candidate model.
 *
 * @param components how many components or factors it keeps
 * @param alpha its penalty, or 0 for a method that has none
 */
record Setting(int components, double alpha) {}

/** Forecasts that follow trends and shifts of level: seasons are removed by STL, and the rest is smoothed. */
@NullMarked
package org.curvecast.plugins.smoothing;

import org.jspecify.annotations.NullMarked;

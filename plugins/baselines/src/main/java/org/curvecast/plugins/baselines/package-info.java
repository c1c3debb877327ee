/** The forecasts that any model must beat: the last curve, the last curve of the same season, and the mean curve. */
@NullMarked
package org.curvecast.plugins.baselines;

import org.jspecify.annotations.NullMarked;

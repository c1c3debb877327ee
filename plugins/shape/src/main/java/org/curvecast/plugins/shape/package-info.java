/** Forecasts the amplitude and the phase of curves apart, so that peaks keep their shape. */
@NullMarked
package org.curvecast.plugins.shape;

import org.jspecify.annotations.NullMarked;

/** ARBX(1) on wavelet coefficients, with the metric and the simulator that belong to it. */
@NullMarked
package org.curvecast.plugins.arbx;

import org.jspecify.annotations.NullMarked;

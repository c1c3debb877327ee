/** Measures of forecast error that pool the observed points of all curves, unweighted. */
@NullMarked
package org.curvecast.plugins.metrics;

import org.jspecify.annotations.NullMarked;

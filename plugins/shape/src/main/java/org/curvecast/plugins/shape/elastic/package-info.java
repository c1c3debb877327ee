/** Splits the difference between curves into amplitude and phase, by warping time. */
@NullMarked
package org.curvecast.plugins.shape.elastic;

import org.jspecify.annotations.NullMarked;

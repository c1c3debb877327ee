/** Regressions of a curve on its past: {@code ridge}, which is linear in its features, and {@code kernel}. */
@NullMarked
package org.curvecast.plugins.regression;

import org.jspecify.annotations.NullMarked;

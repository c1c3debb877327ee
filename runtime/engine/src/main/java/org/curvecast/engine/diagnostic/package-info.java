/** Tells whether curves, or the errors of their forecasts, still depend on earlier ones. */
@NullMarked
package org.curvecast.engine.diagnostic;

import org.jspecify.annotations.NullMarked;

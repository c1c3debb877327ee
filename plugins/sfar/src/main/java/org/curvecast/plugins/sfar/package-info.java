/** The seasonal functional autoregression, in which each curve is a linear image of those whole periods before it. */
@NullMarked
package org.curvecast.plugins.sfar;

import org.jspecify.annotations.NullMarked;

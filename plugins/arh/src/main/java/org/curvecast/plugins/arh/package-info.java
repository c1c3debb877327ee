/** The autoregressive Hilbertian model, in which each curve is a linear image of the curves before it plus noise. */
@NullMarked
package org.curvecast.plugins.arh;

import org.jspecify.annotations.NullMarked;

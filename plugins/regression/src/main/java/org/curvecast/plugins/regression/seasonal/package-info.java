/** The estimator {@code seasonal-ar}, an autoregression along the joined curves. */
@NullMarked
package org.curvecast.plugins.regression.seasonal;

import org.jspecify.annotations.NullMarked;

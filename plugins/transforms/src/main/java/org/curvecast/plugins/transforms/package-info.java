/** Changes made to curves before a model sees them, each fitted on training curves and undone on the forecasts. */
@NullMarked
package org.curvecast.plugins.transforms;

import org.jspecify.annotations.NullMarked;

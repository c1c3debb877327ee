/** Combines other estimators, which it knows through the API alone, by their errors before the origin. */
@NullMarked
package org.curvecast.plugins.auto;

import org.jspecify.annotations.NullMarked;

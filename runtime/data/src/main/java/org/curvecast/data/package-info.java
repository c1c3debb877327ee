/** Turns a user's table into curves. */
@NullMarked
package org.curvecast.data;

import org.jspecify.annotations.NullMarked;

/** Fetches a jar by its Maven coordinates. The command loads this package, and its libraries, only to do that. */
@NullMarked
package org.curvecast.resolver;

import org.jspecify.annotations.NullMarked;

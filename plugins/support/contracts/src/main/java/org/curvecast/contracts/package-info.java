/** Checks that extensions keep the contracts of the API. It is no part of the API. */
@NullMarked
package org.curvecast.contracts;

import org.jspecify.annotations.NullMarked;

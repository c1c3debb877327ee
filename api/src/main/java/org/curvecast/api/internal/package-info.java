/** Code that the API shares with Curvecast's own runtime. It is no part of the API. */
@NullMarked
package org.curvecast.api.internal;

import org.jspecify.annotations.NullMarked;

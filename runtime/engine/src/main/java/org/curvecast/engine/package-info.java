/** Curvecast as a library: pipelines go in and results come out. */
@NullMarked
package org.curvecast.engine;

import org.jspecify.annotations.NullMarked;

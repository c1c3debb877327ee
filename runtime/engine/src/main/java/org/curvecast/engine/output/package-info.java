/** Writes results as the files that users and their programs read. */
@NullMarked
package org.curvecast.engine.output;

import org.jspecify.annotations.NullMarked;

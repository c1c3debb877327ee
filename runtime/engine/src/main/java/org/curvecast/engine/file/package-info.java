/** Writes files whole or not at all, and trees as JSON. */
@NullMarked
package org.curvecast.engine.file;

import org.jspecify.annotations.NullMarked;

/** The threads of a run, and the contexts through which plugins reach them. */
@NullMarked
package org.curvecast.engine.work;

import org.jspecify.annotations.NullMarked;

/** Reads a descriptor, checks it against the declared keys and the plugins, and gives a plan. */
@NullMarked
package org.curvecast.engine.descriptor;

import org.jspecify.annotations.NullMarked;

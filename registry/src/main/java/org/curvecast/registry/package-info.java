/** Finds plugin jars, checks them, and loads each apart from the others. */
@NullMarked
package org.curvecast.registry;

import org.jspecify.annotations.NullMarked;

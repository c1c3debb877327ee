/** Turns the declarations of keys and options into a JSON Schema. */
@NullMarked
package org.curvecast.engine.schema;

import org.jspecify.annotations.NullMarked;

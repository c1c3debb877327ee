/** Turns the bytes of a file into a header and rows of text, whatever its format and dialect. */
@NullMarked
package org.curvecast.data.table;

import org.jspecify.annotations.NullMarked;

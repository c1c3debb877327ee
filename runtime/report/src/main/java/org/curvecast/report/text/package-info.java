/** The wording and rounding that the terminal and the page share. */
@NullMarked
package org.curvecast.report.text;

import org.jspecify.annotations.NullMarked;

/** Writes the results of a run as one HTML page. */
@NullMarked
package org.curvecast.report;

import org.jspecify.annotations.NullMarked;

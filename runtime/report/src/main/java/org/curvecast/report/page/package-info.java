/** Builds the pages: a class for each section, over a shared shell. */
@NullMarked
package org.curvecast.report.page;

import org.jspecify.annotations.NullMarked;

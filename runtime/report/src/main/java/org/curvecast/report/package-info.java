/** Turns results into a page: a class for each section, and the parts that sections share. */
@NullMarked
package org.curvecast.report;

import org.jspecify.annotations.NullMarked;

/** Describes a chart for the page's scripts, with its numbers thinned, rounded and packed. */
@NullMarked
package org.curvecast.report.chart;

import org.jspecify.annotations.NullMarked;

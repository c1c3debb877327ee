/** Measures Curvecast's accuracy, speed and memory as ratios within one run. A suite is one class, found by its name. */
@NullMarked
package org.curvecast.benchmarks;

import org.jspecify.annotations.NullMarked;

/** What a model's own earlier errors add to its forecast: bands, and an update from the first points of a curve. */
@NullMarked
package org.curvecast.engine.band;

import org.jspecify.annotations.NullMarked;

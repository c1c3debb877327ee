package org.curvecast.plugins.arh;

import org.curvecast.api.Curves;
import org.curvecast.numerics.LagMoments;

/**
 * What a later fit can start from.
 *
 * @param curves the curves that were summed
 * @param moments their moments
 */
record Checkpoint(Curves curves, LagMoments moments) {}

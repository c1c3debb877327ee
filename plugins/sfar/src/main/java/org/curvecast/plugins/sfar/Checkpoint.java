package org.curvecast.plugins.sfar;

import org.curvecast.api.Curves;
import org.curvecast.numerics.LagMoments;

/**
 * What a later fit can start from.
 *
 * @param curves the curves that were summed
 * @param form the model that they were summed for
 * @param moments their moments
 */
record Checkpoint(Curves curves, Form form, LagMoments moments) {}

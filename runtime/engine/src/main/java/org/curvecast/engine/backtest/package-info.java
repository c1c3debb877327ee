/** The one backtester: fits at rolling origins, and the scores and choices that rest on their forecasts. */
@NullMarked
package org.curvecast.engine.backtest;

import org.jspecify.annotations.NullMarked;

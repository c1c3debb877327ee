/**
 * The plugin API. A {@link org.curvecast.api.Plugin} offers estimators, metrics, transforms and sources, which work on
 * {@link org.curvecast.api.Curves}.
 *
 * <p>Every implementation must be safe to call from several threads, take all randomness from the seed that it is
 * handed, and never print. Every array that this API takes or returns is a copy.
 */
@NullMarked
package org.curvecast.api;

import org.jspecify.annotations.NullMarked;

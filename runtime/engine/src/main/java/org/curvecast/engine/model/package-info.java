/** A model as the engine holds it: transforms and an estimator, fitted together, with what plugins return checked. */
@NullMarked
package org.curvecast.engine.model;

import org.jspecify.annotations.NullMarked;

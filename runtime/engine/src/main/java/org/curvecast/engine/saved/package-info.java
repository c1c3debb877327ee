/** The file of a saved model: a zip of JSON and .npy arrays. Nothing that it holds is ever run. */
@NullMarked
package org.curvecast.engine.saved;

import org.jspecify.annotations.NullMarked;

/** The LSTM forecaster. Only {@code Backend}, {@code Learner} and {@code WeightedLoss} touch Deeplearning4j. */
@NullMarked
package org.curvecast.plugins.lstm;

import org.jspecify.annotations.NullMarked;

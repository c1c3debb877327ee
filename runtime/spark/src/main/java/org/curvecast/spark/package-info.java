/** Runs the engine on each series of a table in Apache Spark. {@link org.curvecast.spark.SparkForecaster} is its API. */
@NullMarked
package org.curvecast.spark;

import org.jspecify.annotations.NullMarked;

package org.curvecast.engine.plan;

import org.curvecast.api.Metric;
import org.curvecast.api.Options;

/**
 * One metric.
 *
 * @param name its name in the outputs, which no other metric has
 * @param metric the metric
 * @param options its options
 */
public record MetricPlan(String name, Metric metric, Options options) {}

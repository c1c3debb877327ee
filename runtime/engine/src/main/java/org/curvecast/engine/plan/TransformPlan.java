package org.curvecast.engine.plan;

import org.curvecast.api.Options;
import org.curvecast.api.Transform;

/**
 * One transform.
 *
 * @param transform the transform
 * @param options its options
 * @param covariates whether each covariate is transformed too
 * @param key its path in the descriptor, such as {@code models.1.transforms.0}
 */
public record TransformPlan(Transform transform, Options options, boolean covariates, String key) {}

package org.curvecast.engine;

/** Shows the effect of a covariate as a {@link CovariateEffect}. Its arrays are made for one caller. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record CovariateEffectView(String name, String curve, double[] values, double[] usual, double[] added)
        implements CovariateEffect {}

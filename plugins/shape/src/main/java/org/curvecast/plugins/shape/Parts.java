package org.curvecast.plugins.shape;

/** A curve X = Y o g taken apart. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays are never changed.
record Parts(double[] amplitude, double[] rootSlope) {}

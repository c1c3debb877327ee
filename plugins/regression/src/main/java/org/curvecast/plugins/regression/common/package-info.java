/** The scales, limits and options that the estimators of this plugin share. */
@NullMarked
package org.curvecast.plugins.regression.common;

import org.jspecify.annotations.NullMarked;

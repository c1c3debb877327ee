/** A pipeline after checking: every name is found and every default is filled in. */
@NullMarked
package org.curvecast.engine.plan;

import org.jspecify.annotations.NullMarked;

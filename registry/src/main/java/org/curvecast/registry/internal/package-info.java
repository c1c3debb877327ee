/** Asks a plugin what it offers: for both hosts, and for an application's own OSGi container. */
@NullMarked
package org.curvecast.registry.internal;

import org.jspecify.annotations.NullMarked;

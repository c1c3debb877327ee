/** Reruns the papers' experiments through descriptors and the exported API, and sets our figures beside theirs. */
@NullMarked
package org.curvecast.experiments;

import org.jspecify.annotations.NullMarked;

/** Suites to extend in the tests of a plugin: one for each kind of extension. */
@NullMarked
package org.curvecast.testkit;

import org.jspecify.annotations.NullMarked;

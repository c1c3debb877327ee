/** The curvecast command: one class per subcommand, on top of the engine. */
@NullMarked
package org.curvecast.cli;

import org.jspecify.annotations.NullMarked;

package org.curvecast.cli;

import java.io.IOException;

/** A subcommand, whose fields picocli has filled in. */
interface Action {
    Status run(Session session) throws IOException;
}

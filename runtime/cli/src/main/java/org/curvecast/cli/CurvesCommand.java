package org.curvecast.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "curves", description = "Prints a data file as it was understood, a curve in each row.")
final class CurvesCommand implements Action {
    @Mixin
    DataFlags data = new DataFlags();

    @Override
    public Status run(Session session) throws IOException {
        boolean whole =
                session.engine().writeCurves(data.pipeline(), session.out()).isEmpty();
        return whole ? Status.DONE : Status.PARTLY_DONE;
    }
}

package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.curvecast.engine.SavedModel;
import org.curvecast.engine.file.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "inspect",
        description = "Checks a saved model, and prints its options, data and plugin versions as JSON.")
final class InspectCommand implements Action {
    @Parameters(paramLabel = "MODEL", description = "A file that 'fit' saved. Its plugins need not be installed.")
    Path model = Path.of("");

    @Override
    public Status run(Session session) throws IOException {
        Json.write(SavedModel.open(model).provenance(), session.out());
        return Status.DONE;
    }
}

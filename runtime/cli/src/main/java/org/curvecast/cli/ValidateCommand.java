package org.curvecast.cli;

import java.io.IOException;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "validate", description = "Reports every problem of a pipeline and its data, without running it.")
final class ValidateCommand implements Action {
    @Mixin
    Descriptor descriptor = new Descriptor();

    @Override
    public Status run(Session session) throws IOException {
        List<Problem> problems = session.engine().validate(descriptor.pipeline());
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        session.out().write(Columns.printable(descriptor.file() + " is valid.") + "\n");
        return Status.DONE;
    }
}

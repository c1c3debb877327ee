package org.curvecast.cli;

import java.io.IOException;
import org.curvecast.engine.schema.DescriptorSchema;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Prints a JSON Schema of descriptors, for editors.")
final class SchemaCommand implements Action {
    @Override
    public Status run(Session session) throws IOException {
        DescriptorSchema.write(session.registry(), session.messages()::warning, session.out());
        return Status.DONE;
    }
}

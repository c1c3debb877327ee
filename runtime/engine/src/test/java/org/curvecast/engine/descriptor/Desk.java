package org.curvecast.engine.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvecast.engine.plan.Plan;

/** A folder with a data file, in which descriptors are saved and checked. */
record Desk(Path folder) {
    static final String DATA = "data: { file: load.csv }\n";
    static final String FULL = """
            # Prévision de la demande
            version: 1
            seed: 7
            data:
              file: load.csv
              value: température
              covariates: [007, no, 1e3]
              from: 2012-01-01
            transforms:
              - { use: sqrt, covariates: true }
            models:
              - naive
              - use: arh
                name: arh-0.5
                tune: { components: [4, 8], order: [1, 2, 3] }
                transforms: [{ use: detrend, with: { degree: 2 } }]
              - { use: arh, with: { components: 3 }, transforms: [] }
            backtest:
              test: 91
              refit: never
              metrics: [mae, { use: mase, name: weekly, with: { period: 7 } }]
            forecast:
              horizon: 2
              levels: []
            """;

    Descriptor save(byte[] bytes) {
        try {
            Files.writeString(folder.resolve("load.csv"), "");
            return Descriptor.read(Files.write(folder.resolve("p.yaml"), bytes));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Descriptor save(String text) {
        return save(text.getBytes(StandardCharsets.UTF_8));
    }

    Plan plan(String text) {
        return sound(save(text));
    }

    static Plan sound(Descriptor descriptor) {
        Plan plan = descriptor.plan(new Shelf());
        assertThat(plan.problems()).isEmpty();
        return plan;
    }

    List<String> problems(String text) {
        return problems(save(text));
    }

    /** Returns the messages, without this folder's path. */
    List<String> problems(Descriptor descriptor) {
        return descriptor.plan(new Shelf()).problems().stream()
                .map(problem -> problem.message().replace(folder + File.separator, ""))
                .toList();
    }
}

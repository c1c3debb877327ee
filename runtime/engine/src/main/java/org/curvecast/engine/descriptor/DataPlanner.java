package org.curvecast.engine.descriptor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.curvecast.api.Options;
import org.curvecast.api.Source;
import org.curvecast.data.FilePattern;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Checks the {@code data} section: one origin for the curves, and the keys that say how to read them. */
final class DataPlanner {
    private final Registry registry;
    private final Faults faults;
    private final Path folder;
    private final Optional<Descriptor.Given> given;

    DataPlanner(Registry registry, Faults faults, Path folder, Optional<Descriptor.Given> given) {
        this.registry = registry;
        this.faults = faults;
        this.folder = folder;
        this.given = given;
    }

    /** Returns the plan, or empty if anything is wrong: data read with a key left out would give false problems. */
    Optional<DataPlan> plan(Section top) {
        int mark = faults.mark();
        Section data = top.section(Words.DATA, Shape.DATA);
        if (!faults.noneSince(mark)) {
            return Optional.empty();
        }
        boolean hasFile = data.find(Words.FILE).isPresent();
        boolean hasSource = data.find(Words.USE).isPresent();
        Mention<Source> source = new Mention<>(data, Kind.SOURCE, registry, faults);
        Options keys = data.options();
        if (!hasSource && data.find(Words.WITH).isPresent()) {
            data.refuse(Words.WITH, "'with' holds the options of a source. Name one under 'use', or remove 'with'.");
        }
        Optional<DataPlan> plan = Optional.empty();
        boolean hasRows = given.filter(Descriptor.Given::isRows).isPresent();
        if (hasRows && hasSource) {
            data.refuse(Words.USE, "A cluster reads tables, not sources. Save the data with 'curvecast simulate'.");
        } else if (given.isPresent() && !hasRows && (hasFile || hasSource)) {
            data.refuse("", "This pipeline was handed its curves. Remove 'data.file' and 'data.use'.");
        } else if (given.isPresent()) {
            plan = given.map(held -> held.plan().apply(keys));
        } else if (hasFile && hasSource) {
            data.refuse(Words.USE, "data takes a 'file' or a source under 'use', not both. Keep one of the two.");
        } else if (hasFile) {
            plan = data.text(Words.FILE)
                    .flatMap(name -> file(name, data))
                    .map(file -> new DataPlan.FromFile(file, keys));
        } else if (hasSource) {
            plan = source.check()
                    .map(options -> new DataPlan.FromSource(source.extension().orElseThrow(), options, keys));
        } else {
            data.refuse(
                    Words.FILE,
                    "The descriptor names no data. Under 'data', write file: <your CSV>, or use: <a source>.");
        }
        return faults.noneSince(mark) ? plan : Optional.empty();
    }

    private Optional<Path> file(Node.Text name, Section data) {
        try {
            Path file = FileNames.resolve(folder, name);
            if (FilePattern.isPattern(file)) {
                if (FilePattern.files(file).isEmpty()) {
                    data.refuse(Words.FILE, FilePattern.noMatch(name.text()));
                }
            } else if (Files.isDirectory(file)) {
                data.refuse(
                        Words.FILE,
                        "'" + name.text() + "' is a folder. Name the data file in it, or a pattern such as '"
                                + name.text().replaceFirst("[/\\\\]*$", "/") + "*.csv'.");
            } else if (!Files.exists(file) && !name.text().equals(FileNames.STANDARD_INPUT)) {
                String hint = Files.exists(Path.of(name.text()))
                        ? "Paths are relative to the descriptor's folder. Did you mean '"
                                + Path.of(name.text()).toAbsolutePath() + "'?"
                        : FileNames.hint(file, name.text());
                data.refuse(Words.FILE, "There is no data file '" + name.text() + "'. " + hint);
            }
            return Optional.of(file);
        } catch (Refusal refusal) {
            data.refuse(Words.FILE, refusal.fault().message());
            return Optional.empty();
        }
    }
}

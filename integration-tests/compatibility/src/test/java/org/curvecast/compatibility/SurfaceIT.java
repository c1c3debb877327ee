package org.curvecast.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.curvecast.cli.ArgumentEntries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** All that is promised besides the Java API, as the built distribution shows it. */
class SurfaceIT {
    @Test
    void theBuildHasWhatIsPromisedAndNoMore(@TempDir Path folder) throws IOException, InterruptedException {
        Terminal terminal = new Terminal(folder);
        Set<String> entries = new HashSet<>();
        entries.addAll(CommandEntries.ofCompletion(terminal.output("completion")));
        entries.addAll(CommandEntries.ofSpark());
        entries.addAll(ArgumentEntries.find());
        entries.addAll(FreeTextEntries.find(folder));
        entries.addAll(DescriptorEntries.of(JsonMapper.shared().readTree(terminal.output("schema"))));
        entries.addAll(OutputEntries.of(terminal));
        entries.addAll(PackagingEntries.find());

        Snapshot snapshot = new Snapshot(Build.PROMISES.resolve("surface.txt"));
        if (Build.renews("surface")) {
            snapshot.add(entries);
        }
        snapshot.check(entries, entry -> Build.skipsLstm() && entry.startsWith("estimator lstm"));
    }
}

package org.curvecast.cli;

import java.io.IOException;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.registry.Kind;
import org.curvecast.registry.PluginInfo;
import org.curvecast.registry.Registry;
import picocli.CommandLine.Command;

@Command(name = "list", description = "Lists the estimators, metrics, transforms and sources on offer.")
final class PluginsListCommand implements Action {
    @Override
    public Status run(Session session) throws IOException {
        Registry registry = session.registry();
        Columns table = new Columns(column -> false);
        table.add(List.of("kind", "name", "plugin", "summary"));
        for (Kind<?> kind : Kind.ALL) {
            for (String name : registry.names(kind)) {
                try {
                    String summary = registry.get(kind, name).summary();
                    String plugin = registry.provider(kind, name)
                            .map(PluginsListCommand::label)
                            .orElse("");
                    table.add(List.of(kind.toString(), name, plugin, summary));
                } catch (InputException unusable) {
                    session.messages().warning(unusable.getMessage());
                }
            }
        }
        session.out().write(table.toString());
        return Status.DONE;
    }

    static String label(PluginInfo plugin) {
        return plugin.name() + plugin.version().map(version -> " " + version).orElse("");
    }
}

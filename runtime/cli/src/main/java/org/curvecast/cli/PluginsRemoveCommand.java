package org.curvecast.cli;

import java.io.IOException;
import org.curvecast.registry.Home;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "remove", description = "Removes a plugin from your own folder.")
final class PluginsRemoveCommand implements Action {
    @Parameters(paramLabel = "NAME", description = "The name of the plugin, of its jar, or of something it offers.")
    String name = "";

    @Override
    public Status run(Session session) throws IOException {
        for (PluginFile plugin : new UserPlugins(Home.plugins(), Installation.plugins(), Home.cache()).remove(name)) {
            session.out().write(Columns.printable("Removed " + plugin.describe() + ": " + plugin.jar()) + "\n");
        }
        return Status.DONE;
    }
}

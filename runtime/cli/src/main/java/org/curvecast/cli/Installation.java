package org.curvecast.cli;

import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine;

/** The distribution that this command runs from. */
final class Installation implements CommandLine.IVersionProvider {
    /** Returns the folder of the built-in plugins, which lies beside the folder of this jar. */
    static Path plugins() {
        try {
            Path jar = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return jar.resolveSibling("../plugins").normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The location of the command's jar is not a path", e);
        }
    }

    @Override
    public String[] getVersion() {
        String version = Optional.ofNullable(Installation.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .orElseGet(() -> Installation.class.getPackage().getImplementationVersion());
        return new String[] {"curvecast " + version + " on Java " + Runtime.version()};
    }
}

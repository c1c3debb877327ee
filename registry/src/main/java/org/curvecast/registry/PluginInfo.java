package org.curvecast.registry;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Which plugin something came from.
 *
 * @param name the plugin's name
 * @param version its version, if its manifest gives one
 * @param jar its file
 */
public record PluginInfo(String name, Optional<String> version, Path jar) {}

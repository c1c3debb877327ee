package org.curvecast.cli;

import picocli.CommandLine.Command;

@Command(name = "plugins", description = "Lists and describes what the plugins offer.")
final class PluginsCommand {}

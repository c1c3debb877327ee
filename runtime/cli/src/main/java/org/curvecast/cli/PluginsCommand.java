package org.curvecast.cli;

import picocli.CommandLine.Command;

@Command(name = "plugins", description = "Lists, describes, makes, checks, installs and removes plugins.")
final class PluginsCommand {}

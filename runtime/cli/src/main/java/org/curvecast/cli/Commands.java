package org.curvecast.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;
import picocli.CommandLine;

/** Parses a command line, runs its subcommand, and turns whatever goes wrong into a message and a status. */
final class Commands {
    private final Output out;
    private final Messages messages;

    Commands(Output out, Messages messages) {
        this.out = out;
        this.messages = messages;
    }

    static CommandLine tree(Settings settings) {
        return new CommandLine(settings)
                .addSubcommand(new RunCommand())
                .addSubcommand(new ForecastCommand())
                .addSubcommand(new FitCommand())
                .addSubcommand(new PredictCommand())
                .addSubcommand(new InspectCommand())
                .addSubcommand(new CurvesCommand())
                .addSubcommand(new ValidateCommand())
                .addSubcommand(new SimulateCommand())
                .addSubcommand(new CommandLine(new PluginsCommand())
                        .addSubcommand(new PluginsListCommand())
                        .addSubcommand(new PluginsCheckCommand())
                        .addSubcommand(new PluginsNewCommand())
                        .addSubcommand(new PluginsInstallCommand())
                        .addSubcommand(new PluginsRemoveCommand())
                        .addSubcommand(new PluginsDescribeCommand()))
                .addSubcommand(new SchemaCommand())
                .addSubcommand(new CompletionCommand())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    Status execute(String... arguments) {
        Settings settings = new Settings();
        try {
            CommandLine.ParseResult parsed = tree(settings).parseArgs(withHelpAsOption(arguments));
            messages.showTraces(settings.debug());
            Status status = dispatch(parsed, settings);
            out.flush();
            return status;
        } catch (CommandLine.ParameterException misuse) {
            messages.say(explain(misuse));
            return Status.BAD_INPUT;
        } catch (InputException refused) {
            messages.fail(refused.getMessage(), refused);
            return Status.BAD_INPUT;
        } catch (IOException | RuntimeException | Error failure) {
            messages.fail(Failures.explain(failure), failure);
            return Status.FAILED;
        }
    }

    /** Reads {@code help run} as {@code run --help}. */
    private static String[] withHelpAsOption(String[] arguments) {
        if (arguments.length == 0 || !arguments[0].equals("help")) {
            return arguments;
        }
        return Stream.concat(Stream.of(arguments).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private Status dispatch(CommandLine.ParseResult parsed, Settings settings) throws IOException {
        List<CommandLine> path = parsed.asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        StringWriter help = new StringWriter();
        path.get(0).setOut(new PrintWriter(help)).setColorScheme(plain());
        if (CommandLine.printHelpIfRequested(parsed)) {
            out.write(help.toString());
            return Status.DONE;
        }
        if (!(last.getCommandSpec().userObject() instanceof Action action)) {
            messages.say(last.getUsageMessage().stripTrailing());
            return Status.BAD_INPUT;
        }
        try (Session session = new Session(settings, out, messages)) {
            return action.run(session);
        } finally {
            messages.endProgress();
        }
    }

    private static CommandLine.Help.ColorScheme plain() {
        return CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF);
    }

    private static String explain(CommandLine.ParameterException misuse) {
        CommandLine.Model.CommandSpec command = misuse.getCommandLine().getCommandSpec();
        String fault = String.valueOf(misuse.getMessage());
        if (misuse instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            fault = explainUnknown(unmatched.getUnmatched().get(0), command);
        }
        return fault + "\nSee '" + command.qualifiedName() + " --help'.";
    }

    private static String explainUnknown(String word, CommandLine.Model.CommandSpec command) {
        if (word.startsWith("-")) {
            String flag = word.split("=", 2)[0];
            List<String> flags = command.options().stream()
                    .map(CommandLine.Model.OptionSpec::longestName)
                    .toList();
            return command.name() + " has no option '" + flag + "'. " + Spelling.hint(flag, flags);
        }
        if (command.subcommands().isEmpty()) {
            return "'" + word + "' is one argument too many. Put a name that has spaces in quotes.";
        }
        return command.name() + " has no command '" + word + "'. "
                + Spelling.hint(word, command.subcommands().keySet());
    }
}

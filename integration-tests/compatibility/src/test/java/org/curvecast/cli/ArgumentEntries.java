package org.curvecast.cli;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.cli.console.GlobalOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The positional arguments of each command. It lies in the command's package, where their declarations can be had. */
public final class ArgumentEntries {
    private static final int MANY = 3;

    private ArgumentEntries() {}

    /** Returns each number of arguments that a command takes, so that a command may come to take more or fewer too. */
    public static List<String> find() {
        return of(CommandDispatcher.tree(new GlobalOptions()).getCommandSpec()).toList();
    }

    private static Stream<String> of(CommandSpec command) {
        List<CommandLine.Model.PositionalParamSpec> arguments = command.positionalParameters();
        int least = arguments.stream().mapToInt(one -> one.arity().min()).sum();
        int most = arguments.stream()
                .mapToInt(one -> one.isMultiValue() ? MANY : 1)
                .sum();
        String name = "command " + command.qualifiedName();
        return Stream.of(
                        IntStream.rangeClosed(least, Math.min(MANY, most))
                                .mapToObj(count -> name + " with " + count + " arguments"),
                        arguments.stream()
                                .map(one -> name + " argument " + one.index().min() + " " + one.paramLabel()),
                        command.subcommands().values().stream().flatMap(below -> of(below.getCommandSpec())))
                .flatMap(entries -> entries);
    }
}

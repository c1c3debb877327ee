package org.curvecast.manual;

import static org.curvecast.manual.MarkdownTable.cell;
import static org.curvecast.manual.MarkdownTable.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvecast.cli.CommandTree;
import org.curvecast.data.keys.DataKeys;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The tables of the commands and their flags, by the names of their markers. */
final class CommandTables {
    private static final List<String> DATA_FLAGS =
            DataKeys.ALL.stream().map(key -> "--" + key.name()).toList();

    private CommandTables() {}

    static Map<String, String> all() {
        CommandSpec top = CommandTree.declared().getCommandSpec();
        MarkdownTable commands = new MarkdownTable("Command", "Does");
        MarkdownTable arguments = new MarkdownTable("Argument or flag", "Commands", "Meaning");
        Map<List<String>, List<String>> takers = new TreeMap<>(
                Comparator.comparing((List<String> key) -> key.get(0).startsWith("-"))
                        .thenComparing(List::toString));
        MarkdownTable common = new MarkdownTable("Flag", "Meaning");
        leaves(top).forEach(command -> {
            String name = command.qualifiedName().substring(top.name().length() + 1);
            commands.add(
                    code(synopsis(name, command)), help(command.usageMessage().description()));
            own(command)
                    .forEach(each -> takers.computeIfAbsent(
                                    List.of(label(each), help(each.description())), first -> new ArrayList<>())
                            .add(code(name)));
        });
        takers.forEach(
                (argument, names) -> arguments.add(code(argument.get(0)), String.join(", ", names), argument.get(1)));
        top.options().stream()
                .sorted(Comparator.comparingInt(OptionSpec::order))
                .forEach(flag -> common.add(code(label(flag)), help(flag.description())));
        return Map.of(
                "commands", commands.toString(), "flags", arguments.toString(), "common flags", common.toString());
    }

    private static Stream<CommandSpec> leaves(CommandSpec command) {
        return command.subcommands().isEmpty()
                ? Stream.of(command)
                : command.subcommands().values().stream().flatMap(sub -> leaves(sub.getCommandSpec()));
    }

    /** Returns what a command takes beyond the data flags and those of every command. */
    private static List<ArgSpec> own(CommandSpec command) {
        List<ArgSpec> own = new ArrayList<>(command.positionalParameters());
        command.options().stream()
                .filter(flag -> !flag.inherited() && !flag.hidden())
                .filter(flag -> !(readsData(command) && DATA_FLAGS.contains(flag.longestName())))
                .sorted(Comparator.comparing(OptionSpec::longestName))
                .forEach(own::add);
        return own;
    }

    private static boolean readsData(CommandSpec command) {
        return command.optionsMap().keySet().containsAll(DATA_FLAGS);
    }

    private static String synopsis(String name, CommandSpec command) {
        List<String> words = new ArrayList<>(List.of(name));
        own(command).forEach(each -> words.add(each.required() ? label(each) : "[" + label(each) + "]"));
        if (readsData(command)) {
            words.add("[data flags]");
        }
        return String.join(" ", words);
    }

    private static String label(ArgSpec argument) {
        if (argument instanceof OptionSpec flag) {
            return flag.longestName() + (flag.arity().max() == 0 ? "" : " " + flag.paramLabel());
        }
        return argument.paramLabel();
    }

    private static String help(String[] lines) {
        return cell(String.join(" ", lines).replace("%n", " ").replace("%%", "%"));
    }
}

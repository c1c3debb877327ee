package org.curvecast.experiments;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.curvecast.api.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code integration-tests/experiments/run}. */
@Command(name = "run", description = "Reruns the papers' experiments, and prints our figures beside the printed ones.")
public final class Experiments implements Callable<Integer> {
    @Option(names = "--quick", description = "Runs small versions: enough to see the pattern, not to match the papers.")
    private boolean quick;

    @Option(names = "--data", paramLabel = "DIR", description = "The folder of data sets; by default ../shared/data.")
    private Path data = Lab.SHARED_DATA;

    @Option(
            names = "--figures",
            paramLabel = "DIR",
            description = "Draws the papers' figures into this folder, as SVG.")
    private @Nullable Path figures;

    @Option(names = "--repetitions", paramLabel = "N", description = "How often to repeat each simulation.")
    private @Nullable Integer repetitions;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    @Parameters(paramLabel = "NAME", description = "The experiments to run; by default all.")
    private List<String> names = new ArrayList<>();

    private final CommandLine command = new CommandLine(CommandSpec.forAnnotatedObject(this));

    private static List<Experiment> all() {
        List<Experiment> all = new ArrayList<>();
        // Carré and Mas
        all.addAll(List.of(new SimulatedArh(), new NonlinearArh(), new ElNino(), new NinoRegions(), new Basel()));

        // Zamani, Haghbin, Hashemi and Hyndman
        all.addAll(List.of(new SfarOperator(), new Pedestrians()));

        // Jiao and Ombao
        all.addAll(List.of(new ShapeSimulated(), new ShapeElNino()));

        // ARBX
        all.addAll(List.of(new ArbxSimulation(), new ArbxConditions(), new ArbxPm10()));

        return all;
    }

    /** Runs the experiments that the arguments name. */
    public static void main(String[] arguments) {
        System.exit(new Experiments().command().execute(arguments));
    }

    CommandLine command() {
        return command;
    }

    @Override
    public Integer call() {
        try {
            List<Experiment> chosen = names.isEmpty()
                    ? all()
                    : names.stream().map(Experiments::named).toList();
            if (repetitions != null && repetitions < 1) {
                throw new InputException("--repetitions must be at least 1, not " + repetitions + ".");
            }
            try (Lab lab = new Lab(
                    quick,
                    data,
                    repetitions == null ? OptionalInt.empty() : OptionalInt.of(repetitions),
                    Optional.ofNullable(figures))) {
                chosen.forEach(experiment -> print(experiment, lab));
            }
            return CommandLine.ExitCode.OK;
        } catch (InputException refused) {
            command.getErr().println(refused.getMessage());
            return CommandLine.ExitCode.USAGE;
        }
    }

    private static Experiment named(String name) {
        return all().stream()
                .filter(experiment -> experiment.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no experiment '" + name + "'. Choose from "
                        + String.join(", ", all().stream().map(Experiment::name).toList()) + "."));
    }

    private void print(Experiment experiment, Lab lab) {
        command.getOut().printf("## %s%s%n%n", experiment.name(), quick ? " (quick)" : "");
        try {
            experiment.run(lab).forEach(table -> command.getOut().println(table.markdown()));
        } catch (UnavailableException missing) {
            command.getOut().printf("Skipped: %s%n%n", missing.getMessage());
        }
    }
}

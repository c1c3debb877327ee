package org.curvecast.experiments;

import java.util.List;

/** Carré and Mas's Table 1: ARH against LSTM on curves that follow an ARH(1). */
final class SimulatedArh implements Experiment {
    private record Printed(String operator, int dimension, double arh, double window1, double window2) {}

    private static final List<Printed> PAPER = List.of(
            new Printed("exp", 21, 0.156, 0.211, 0.209),
            new Printed("exp", 51, 0.140, 0.193, 0.195),
            new Printed("exp", 81, 0.131, 0.178, 0.177),
            new Printed("pow", 21, 0.156, 0.200, 0.202),
            new Printed("pow", 51, 0.141, 0.178, 0.178),
            new Printed("pow", 81, 0.132, 0.192, 0.191));

    @Override
    public String name() {
        return "simulated-arh";
    }

    @Override
    public List<Table> run(Lab lab) {
        Table table = new Table(
                "MARE on simulated ARH curves",
                "Operator",
                "Dimension",
                "Paper's ARH",
                "arh",
                "Paper's LSTM 1",
                "lstm-1",
                "Paper's LSTM 2",
                "lstm-2",
                "mean",
                MareStudy.BEST_CONSTANT);
        int samples = lab.repetitions(3, 100);
        Table truth = TrueArhScores.table(samples);
        for (Printed row : lab.quick() ? PAPER.subList(0, 1) : PAPER) {
            new TrueArhScores(lab, row.operator(), row.dimension(), samples)
                    .addTo(truth, row.operator(), row.dimension(), row.arh());
            MareStudy study = new MareStudy(
                    lab,
                    MareStudy.simulation(lab, name())
                            .with("data.with.operator", row.operator())
                            .with("data.with.dimension", row.dimension()),
                    "lstm-1",
                    "lstm-2");
            table.add(
                    row.operator(),
                    row.dimension(),
                    row.arh(),
                    study.mare("arh"),
                    row.window1(),
                    study.mare("lstm-1"),
                    row.window2(),
                    study.mare("lstm-2"),
                    study.mare("mean"),
                    study.mare(MareStudy.BEST_CONSTANT));
        }
        lab.draw(
                "arh-2",
                () -> MareStudy.figure(
                        "Simulated ARH curves of dimension 21", lab.curves(MareStudy.simulation(lab, name())), 1, 5));
        return List.of(table, truth);
    }
}

package org.curvecast.manual;

import java.util.List;
import java.util.Map;

/** What the docs show and another test runs, with the name of that test. */
final class Elsewhere {
    /** Pages whose blocks a test takes from the page itself. */
    static final Map<String, String> PAGES = Map.of(
            "docs/tutorial.md", "AuthorIT",
            "docs/embedding.md", "EmbeddingIT",
            "docs/plugin-covariates.md", "CovariatePluginIT",
            "docs/osgi.md", "OsgiIT");

    /** Patterns of commands, and of the first lines of other blocks. */
    static final Map<String, String> COMMANDS = Map.of(
            "curvecast run examples/arbx.yaml",
            "ArbxIT",
            "curvecast run examples/sfar.yaml",
            "SfarIT",
            "curvecast run examples/shape.yaml",
            "ShapeIT",
            "curvecast run examples/papers.yaml",
            "LstmIT",
            "curvecast (plugins new|plugins pack|run) my-model\\b.*",
            "ScriptsIT",
            "spark-submit .*|SparkForecaster .*",
            "SparkIT",
            "integration-tests/benchmarks/run( .*)?",
            "QuickModesIT",
            "integration-tests/experiments/run( .*)?",
            "PapersIT",
            "integration-tests/manual/renew",
            "ReferenceIT");

    /** The build that runs these tests, and parts of it. */
    private static final List<String> BUILD = List.of("mvn (verify|package)( .*)?", "\\.ci/run");

    private Elsewhere() {}

    static boolean runs(String command) {
        return COMMANDS.keySet().stream().anyMatch(command::matches)
                || BUILD.stream().anyMatch(command::matches);
    }
}

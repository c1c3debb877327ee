package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.curvecast.fixtures.PluginJar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaIT {
    private static final SchemaRegistry VALIDATOR = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
    private static final Pattern YAML_BLOCK = Pattern.compile("(?ms)^```yaml\n(.*?)^```");
    private static final Pattern SECTION = Pattern.compile("(?m)^(data|transforms|models|backtest|forecast):");
    private static final String DRIFT = """
            package acme;

            import java.util.List;
            import org.curvecast.api.*;

            public final class Drift implements Plugin, Estimator {
                public List<Estimator> estimators() { return List.of(this); }
                public String name() { return "drift"; }
                public String summary() { return "Follows the \\"trend\\"."; }
                public Predictor fit(FitRequest request) { throw new IllegalStateException(); }
                public Predictor restore(State state) { throw new IllegalStateException(); }

                public List<Option<?>> options() {
                    return List.of(
                            Option.integer("window", "How far to look back.").atLeast(2),
                            Option.number("damping", "How fast it fades.").above(0).atMost(1).automatic("none"),
                            Option.amount("keep", "How much to keep.", "all").automatic("all"),
                            Option.numbers("weights", "Their weights.").byDefault(List.of()));
                }
            }
            """;

    private static String text;
    private static Schema schema;

    @BeforeAll
    static void print(@TempDir Path folder) throws Exception {
        Workspace user = Workspace.in(folder);
        Path plugins = Files.createDirectories(user.path("home/plugins"));
        new PluginJar().source(DRIFT).provider("acme.Drift").write(plugins.resolve("drift.jar"));
        // The tutorial's descriptor names the plugin that its reader has made.
        String tutorial = DRIFT.replace("\"drift\"", "\"my-model\"")
                .replace("\"window\"", "\"memory\"")
                .replace("atLeast(2)", "atLeast(1).byDefault(10)");
        new PluginJar().source(tutorial).provider("acme.Drift").write(plugins.resolve("my-model.jar"));
        text = user.run("schema").expect(0).out();
        schema = VALIDATOR.getSchema(text, InputFormat.JSON);
    }

    /** Makes a whole descriptor of an excerpt. */
    private static String withData(String yaml) {
        return Pattern.compile("(?m)^data:").matcher(yaml).find() ? yaml : "data: { file: a.csv }\n" + yaml;
    }

    static List<String> shipped() throws IOException {
        List<String> descriptors = new ArrayList<>();
        for (Path example : Distribution.files(Distribution.FOLDER.resolve("examples"), "*.yaml")) {
            descriptors.add(Files.readString(example));
        }
        List<Path> pages = new ArrayList<>(Distribution.files(Distribution.FOLDER.resolve("docs"), "*.md"));
        pages.add(Distribution.FOLDER.resolve("README.md"));
        for (Path page : pages) {
            YAML_BLOCK
                    .matcher(Files.readString(page))
                    .results()
                    .map(block -> block.group(1))
                    .filter(block -> SECTION.matcher(block).find())
                    .forEach(descriptors::add);
        }
        return descriptors;
    }

    @Test
    void itIsASchemaOfDraft7WithTheHelpOfKeysAndPlugins() {
        // The validator carries this schema in its jar.
        Schema draft = VALIDATOR.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()));

        assertThat(draft.validate(text, InputFormat.JSON)).isEmpty();
        assertThat(text).contains("The column to forecast", "How far to look back.", "Follows the \\\"trend\\\".");
    }

    @ParameterizedTest
    @MethodSource("shipped")
    @ValueSource(
            strings = {
                "models: naive",
                "models:\nbacktest: { test: , refit: never }\nforecast: { levels: [], bounds: none }",
                "data: { use: arh-fourier, with: { curves: 50 } }",
                "data: { file: a.csv, value: 2020, curve: 24, time: [Date, Time], missing: -200, days: [mon] }",
                "models: [{ use: drift, with: { window: 2, damping: auto, keep: 0.5, weights: 1 }, transforms: [] }]",
                "models: [{ use: drift, name: d, tune: { window: [2, 3], keep: [3, all], weights: [[1, 2], [3]] } }]",
                "transforms: [sqrt, { use: log, covariates: true }]",
                "backtest: { metrics: [rmse, { use: mae, name: absolute }] }"
            })
    void aSoundDescriptorIsValid(String yaml) {
        assumeFalse(yaml.contains("lstm") && System.getProperty("curvecast.lstm.skip") != null, "Built without lstm");
        assertThat(schema.validate(withData(yaml), InputFormat.YAML)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data:",
                "data: { value: demand }",
                "data: { file: a.csv, use: arh-fourier }",
                "data: { file: a.csv, with: { curves: 50 } }",
                "data: { use: arh-fourier, with: { curvs: 50 } }",
                "data: { file: a.csv, fill: cubic }",
                "data: { file: a.csv, days: [monday] }",
                "model: [naive]",
                "models: []",
                "models: [naiv]",
                "models: [rmse]",
                "models: [{ name: a }]",
                "models: [{ use: naiv }]",
                "models: [drift]",
                "models: [{ use: drift, with: }]",
                "models: [{ use: drift, with: { damping: 1 } }]",
                "models: [{ use: drift, with: { window: 1 } }]",
                "models: [{ use: drift, with: { window: 2.5 } }]",
                "models: [{ use: drift, with: { window: auto } }]",
                "models: [{ use: drift, with: { window: 2, damping: 0 } }]",
                "models: [{ use: drift, with: { window: 2, keep: 1.5 } }]",
                "models: [{ use: drift, tune: { window: [2, 1] } }]",
                "models: [{ use: drift, tune: { window: [] } }]",
                "models: [{ use: arh, with: { window: 2, unknown: 1 } }]",
                "transforms: [{ use: sqrt, tune: {} }]",
                "backtest: { test: -1 }",
                "backtest: { metrics: [naive] }",
                "forecast: { levels: [100] }",
                "forecast: { bounds: { minimum: 0 } }"
            })
    void aWrongDescriptorIsNot(String yaml) {
        assertThat(schema.validate(withData(yaml), InputFormat.YAML)).isNotEmpty();
    }
}

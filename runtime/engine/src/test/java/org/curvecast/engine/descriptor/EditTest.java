package org.curvecast.engine.descriptor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Use;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EditTest {
    private final Desk desk;

    EditTest(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"models.2.with.components=4", "models[2].with.components = 4", "models.arh.with={components: 4}"
            })
    void aModelIsFoundByIndexOrName(String assignment) {
        Descriptor original = desk.save(Desk.FULL);
        assertThat(Desk.sound(original.set(assignment))
                        .models()
                        .get(2)
                        .settings()
                        .get(0)
                        .asMap())
                .containsEntry("components", 4);
        assertThat(Desk.sound(original).models().get(2).settings().get(0).asMap())
                .containsEntry("components", 3);
    }

    @Test
    void aNameMayHoldDots() {
        Plan plan = Desk.sound(desk.save(Desk.FULL).set("models.arh-0.5.tune.order=[1]"));
        assertThat(plan.models().get(1).settings()).hasSize(2);
    }

    @Test
    void aBareNameCanBeGivenOptions() {
        Plan plan = Desk.sound(desk.save(Desk.DATA + "models: arh").set("models.arh.with.order=2"));
        assertThat(plan.models().get(0).settings().get(0).asMap()).containsEntry("order", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"weather.csv", "[weather.csv]"})
    void aJoinedFileThatIsOnlyNamedCanBeGivenKeys(String files, @TempDir Path folder) throws IOException {
        Path weather = Files.writeString(folder.resolve("weather.csv"), "time,temperature\n");
        Plan plan = Desk.sound(desk.save(Desk.DATA)
                .set("data.join=" + files.replace("weather.csv", weather.toString()))
                .set("data.join.0.clock=UTC"));

        assertThat(PlanWriter.descriptor(plan).get("data").toString()).contains("clock=UTC", "weather.csv");
    }

    @Test
    void anEmptyValueRestoresTheDefault() {
        assertThat(Desk.sound(desk.save(Desk.FULL).set("backtest.test="))
                        .backtest()
                        .find(PipelineKeys.TEST))
                .isEmpty();
    }

    @Test
    void unquotedTextIsTakenWhole() {
        Plan plan = Desk.sound(desk.save(Desk.DATA).set("data.value=meter #2: a=b"));
        assertThat(plan.data().orElseThrow().keys().asMap()).containsEntry("value", List.of("meter #2: a=b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            backtest.tset=3                | Did you mean 'test'?
            backtest.test=-1               | at least 0
            backtest.test                  | Write KEY=VALUE
            =3                             | is not a key
            seed.x=3                       | has no keys
            models.niave.with.x=1          | Did you mean 'naive'?
            models.7.name=x                | from 0 to 2
            models.arh.with.oder=1         | Did you mean 'order'?
            models.arh.transforms.sqrt.x=1 | lists nothing
            models=[arh                    | closing ']'
            """)
    void aProblemIsPlacedAtItsFlag(String assignment, String fix) {
        assertThat(desk.problems(desk.save(Desk.FULL).set(assignment)))
                .singleElement()
                .asString()
                .startsWith("--set " + assignment + ": ")
                .contains(fix);
    }

    @Test
    void codeGivesNumbersDatesArraysAndUses() {
        Plan plan = Desk.sound(Descriptor.of("load", Curves.of(new double[][] {{1, 2}, {3, 4}}))
                .with("data.rescale", new double[] {0.01, 1})
                .with("data.from", LocalDate.of(2020, 1, 31))
                .with("models", List.of("naive", Use.of("arh").and("order", 2))));
        assertThat(plan.data().orElseThrow()).isInstanceOf(DataPlan.FromCurves.class);
        assertThat(plan.data().orElseThrow().keys().asMap())
                .containsEntry("rescale", List.of(0.01, 1.0))
                .containsEntry("from", "2020-01-31");
        assertThat(plan.models().get(1).settings().get(0).asMap()).containsEntry("order", 2);
    }

    @Test
    void aProblemInCodeHasNoPlace() {
        assertThat(desk.problems(Descriptor.empty().with("data.use", "waves").with("data.with.curves", 0)))
                .containsExactly("waves: 'curves' must be a whole number, at least 1, not '0'.");
    }

    @Test
    void aFileSetByFlagIsAlsoSoughtInTheWorkingFolder() {
        assertThat(desk.save(Desk.DATA).set("data.file=pom.xml").dataFile()).contains(Path.of("pom.xml"));
        assertThat(desk.problems("data: { file: pom.xml }"))
                .singleElement()
                .asString()
                .contains("relative to the descriptor");
    }
}

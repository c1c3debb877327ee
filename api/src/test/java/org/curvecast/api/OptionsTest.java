package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    private static final Option<Integer> ORDER =
            Option.integer("order", "Lags.").atLeast(1).byDefault(1);
    private static final Option<Double> ALPHA =
            Option.number("alpha", "Penalty.").above(0).atMost(1).automatic("tuned");
    private static final Option<String> METHOD = Option.word("method", "Method.", "spectral", "ridge");
    private static final Option<Boolean> CENTER = Option.flag("center", "Centre.");
    private static final Option<Amount> COMPONENTS =
            Option.amount("components", "Components.", "ffpe").byDefault(new Amount.Share(0.9));
    private static final Option<List<Double>> LEVELS =
            Option.numbers("levels", "Levels.").below(100).byDefault(List.of());
    private static final Option<List<String>> COLUMNS =
            Option.texts("columns", "Columns.").automatic("all");
    private static final List<Option<?>> ALL = List.of(ORDER, ALPHA, METHOD, CENTER, COMPONENTS, LEVELS, COLUMNS);

    private static Options read(Map<String, ?> given) {
        return Options.of("arh", ALL, given);
    }

    @Test
    void fillsInDefaultsInTheOrderOfTheDeclarations() {
        Options options = read(Map.of());
        assertThat(options)
                .hasToString(
                        "{order=1, alpha=auto, method=spectral, center=false, components=0.9, levels=[], columns=auto}");
        assertThat(options.find(ALPHA)).isEmpty();
        assertThatThrownBy(() -> options.get(ALPHA)).hasMessageContaining("read it with find");
    }

    @Test
    void readsTextAsItReadsValues() {
        assertThat(read(Map.of("order", " 2", "alpha", "1e-2", "method", "Ridge", "center", "yes", "levels", "80")))
                .isEqualTo(read(
                        Map.of("order", 2.0, "alpha", 0.01, "method", "ridge", "center", true, "levels", List.of(80))));
    }

    @Test
    void anAmountIsACountAShareOrARule() {
        assertThat(read(Map.of("components", 3)).get(COMPONENTS)).isEqualTo(new Amount.Count(3));
        assertThat(read(Map.of("components", "0.95")).get(COMPONENTS)).isEqualTo(new Amount.Share(0.95));
        assertThat(read(Map.of("components", "fFPE")).get(COMPONENTS)).isEqualTo(new Amount.Rule("ffpe"));
    }

    @Test
    void autoIsReadInAnyCaseExceptWhereItCouldNameAColumn() {
        assertThat(read(Map.of("alpha", "Auto")).find(ALPHA)).isEmpty();
        assertThat(read(Map.of("columns", List.of("auto"))).find(COLUMNS)).isEmpty();
        assertThat(read(Map.of("columns", "Auto")).get(COLUMNS)).containsExactly("Auto");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            order      | 0      | 'order' must be a whole number, at least 1, not '0'.
            order      | 1.5    | not '1.5'.
            order      | auto   | not 'auto'.
            order      | 1e10   | Whole numbers go up to 2147483647.
            alpha      | 0      | must be a number, above 0 and at most 1, not '0'.
            alpha      | NaN    | not 'NaN'.
            method     | rigde  | must be one of spectral, ridge, not 'rigde'. Did you mean 'ridge'?
            center     | maybe  | must be true or false, not 'maybe'.
            components | 2.5    | a count from 1, a share between 0 and 1, or ffpe, not '2.5'.
            components | 0      | not '0'.
            levels     | 100    | a list of numbers, below 100, not '100'.
            component  | 3      | arh has no option 'component'. Did you mean 'components'?
            """)
    void saysWhatIsWrongAndWhatIsAllowed(String key, String value, String ending) {
        assertThatThrownBy(() -> read(Map.of(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("arh")
                .hasMessageEndingWith(ending);
    }

    @Test
    void refusesValuesOfTheWrongShape() {
        assertThatThrownBy(() -> read(Map.of("order", List.of(1, 2)))).hasMessageEndingWith("not a list.");
        assertThatThrownBy(() -> read(Map.of("columns", Map.of("a", 1)))).hasMessageEndingWith("not a mapping.");
        assertThatThrownBy(() -> read(Map.of("columns", Arrays.asList("a", null))))
                .hasMessageEndingWith("an empty item.");
    }

    @Test
    void reportsEveryProblemAtOnceByKey() {
        List<Option<?>> declared = List.of(ORDER, Option.text("file", "The file."));
        assertThatThrownBy(() -> Options.of("arh", declared, Map.of("order", 0, "lags", 1)))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refused -> assertThat(refused.problems())
                                .extracting(Problem::key)
                                .containsExactly("lags", "order", "file"));
    }

    @Test
    void anExtensionMayRefuseACombination() {
        record Picky(String name, String summary, List<Option<?>> options) implements Extension {
            @Override
            public List<Problem> check(Options given) {
                return given.get(CENTER) ? List.of(Problem.of(CENTER, "Not with this method.")) : List.of();
            }
        }
        Picky picky = new Picky("picky", "Refuses.", ALL);
        assertThat(Options.of(picky, Map.of())).isEqualTo(read(Map.of()));
        assertThatThrownBy(() -> Options.of(picky, Map.of("center", true))).hasMessage("Not with this method.");
    }

    @Test
    void aDefaultOutsideTheRangeFailsAtTheDeclaration() {
        assertThatThrownBy(() -> ORDER.atLeast(2)).hasMessageContaining("'order' must be");
    }

    @Property(seed = "1", tries = 100)
    void valuesReadBackExactlyFromTheirMap(@ForAll @IntRange(min = 1) int order, @ForAll long seed) {
        double alpha = 1 - new Random(seed).nextDouble();
        Options options = read(Map.of("order", order, "alpha", alpha, "components", alpha));
        assertThat(options.get(ALPHA)).isEqualTo(alpha);
        assertThat(options.get(ORDER)).isEqualTo(order);
        assertThat(read(options.asMap())).isEqualTo(options).hasSameHashCodeAs(options);
    }
}

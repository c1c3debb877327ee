package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.curvecast.data.Tables.problems;
import static org.curvecast.data.Tables.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CovariateColumnTest {
    private static String table(String... cells) {
        return IntStream.range(0, cells.length)
                .mapToObj(h -> "2024-05-06 0" + h + ":00," + h + "," + cells[h] + "\n")
                .collect(Collectors.joining("", "time,load,sky\n", ""));
    }

    private static String coded(String table, Object covariates) {
        return read(table, "value", "load", "covariates", covariates).curves().covariates().stream()
                .map(covariate -> covariate.name()
                        + Arrays.toString(covariate.curves().curve(0)).replace(".0", ""))
                .collect(Collectors.joining(" "));
    }

    @Test
    void yesAndNoAreOneAndZero() {
        assertThat(coded(table("Yes", "no", "TRUE", "FALSCH", "NA", "1"), "sky"))
                .isEqualTo("sky[1, 0, 1, 0, NaN, 1]");
    }

    @Test
    void aColumnThatIsEmptyOnOrdinaryDaysIsZeroThere() {
        assertThat(coded(table("", "yes", ""), "sky")).isEqualTo("sky[0, 1, 0]");
        assertThat(coded(table("", "Easter", ""), "sky")).isEqualTo("sky=Easter[0, 1, 0]");
    }

    @Property(tries = 20, seed = "3")
    void categoriesAreCodedAlikeInAnyOrderOfRows(@ForAll long seed) {
        List<String> lines =
                new ArrayList<>(table("sun", "rain", "", "fog", "Sun").lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
        assertThat(coded(String.join("\n", lines), "sky"))
                .isEqualTo("sky=rain[0, 1, NaN, 0, 0] sky=Sun[1, 0, NaN, 0, 1]");
    }

    @Test
    void theRecordedKeysCodeANewerExportAlike() {
        Object recorded = read(table("fog", "rain", "sun"), "covariates", "sky")
                .reading()
                .keys()
                .get("covariates");
        assertThat(coded(table("sun", "cloud", "sun"), Objects.requireNonNull(recorded)))
                .isEqualTo("sky=rain[0, 0, 0] sky=sun[1, 0, 1]");
    }

    @Test
    void numbersAreCategoriesWhereTheKeySaysSo() {
        assertThat(coded(table("1", "2.0", "3"), "sky=2")).isEqualTo("sky=2[0, 1, 0]");
    }

    @Test
    void aSlipAmongNumbersIsNoCategory() {
        assertThat(problems(table("1.5", "l.6", "2"), "value", "load", "covariates", "sky"))
                .singleElement()
                .asString()
                .contains(":3: Column 'sky' holds 'l.6'");
    }
}

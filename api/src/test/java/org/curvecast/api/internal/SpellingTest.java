package org.curvecast.api.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("arh", "mean", "naive", "seasonal-naive");

    @ParameterizedTest
    @CsvSource({"ahr, arh", "ARH, arh", "niave, naive", "means, mean", "seasonal_naiv, seasonal-naive"})
    void suggestsTheNameAFewSlipsAway(String typed, String meant) {
        assertThat(Spelling.hint(typed, NAMES)).isEqualTo("Did you mean '" + meant + "'?");
    }

    @Test
    void listsTheNamesWhenNoneIsNear() {
        assertThat(Spelling.hint("prophet", NAMES)).isEqualTo("Choose from: arh, mean, naive, seasonal-naive.");
        assertThat(Spelling.hint("period", List.of())).isEqualTo("Remove it.");
    }

    @Property(seed = "1", tries = 50)
    void findsANameWithAnyOneLetterDropped(
            @ForAll @IntRange(max = 3) int index, @ForAll @IntRange(max = 13) int place) {
        String name = NAMES.get(index);
        String typed =
                new StringBuilder(name).deleteCharAt(place % name.length()).toString();
        assertThat(Spelling.nearest(typed, NAMES)).contains(name);
    }
}

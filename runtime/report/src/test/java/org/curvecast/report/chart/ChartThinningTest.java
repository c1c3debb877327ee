package org.curvecast.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ChartThinningTest {
    @Property(tries = 200, seed = "1")
    void keepsBothEndsAndNothingTwice(
            @ForAll @IntRange(min = 1, max = 5000) int size, @ForAll @IntRange(min = 2, max = 300) int most) {
        assertThat(ChartThinning.indices(size, most))
                .hasSize(Math.min(size, most))
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0)
                .endsWith(size - 1);
    }
}

package org.curvecast.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.curvecast.api.Curves;
import org.curvecast.api.Option;
import org.curvecast.api.Sample;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** The four suites share their way from contracts to tests, so the simplest stands for all. */
class SourceContractTest {
    private static final Option<String> MODE = Option.text("mode", "Which fault to have.");

    private static final class Moody implements Source {
        @Override
        public String name() {
            return "moody";
        }

        @Override
        public String summary() {
            return "Has the fault that it is asked for.";
        }

        @Override
        public List<Option<?>> options() {
            return List.of(MODE);
        }

        @Override
        public Sample produce(SourceRequest request) {
            if (request.options().get(MODE).equals("loud")) {
                System.err.println("hello");
            }
            return Sample.of(
                    Curves.of(new double[][] {{request.options().get(MODE).length()}}));
        }
    }

    private static List<String> failures(List<Map<String, Object>> sets) {
        SourceContract suite = new SourceContract() {
            @Override
            protected Source source() {
                return new Moody();
            }

            @Override
            protected List<Map<String, Object>> optionSets() {
                return sets;
            }
        };
        return suite.contracts()
                .flatMap(container -> ((DynamicContainer) container).getChildren())
                .map(test -> catchThrowable(((DynamicTest) test).getExecutable()::execute))
                .filter(Objects::nonNull)
                .map(Throwable::getMessage)
                .toList();
    }

    @Test
    void aFaultFailsOneTestThatNamesTheOptionsAndTheStreamsArePutBack() {
        PrintStream before = System.err;
        PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
        System.setErr(nowhere);
        try {
            assertThat(failures(List.of(Map.of("mode", "quiet"), Map.of("mode", "loud"))))
                    .singleElement()
                    .asString()
                    .startsWith("moody with {mode=loud}, no printing: Producing curves printed \"hello\".");
            assertThat(System.err).isSameAs(nowhere);
        } finally {
            System.setErr(before);
        }
    }

    @Test
    void aSuiteThatCanCheckNothingDoesNotPass() {
        assertThat(failures(List.of(Map.of())))
                .isNotEmpty()
                .allMatch(message -> message.contains("moody needs 'mode'") && message.contains("optionSets()"));
        assertThatThrownBy(() -> failures(List.of())).hasMessageContaining("optionSets() is empty");
    }
}

package org.curvecast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.MessagePrinter;
import org.curvecast.cli.console.StandardOutput;
import org.curvecast.data.keys.DataKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandDispatcherTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private ExitStatus execute(String line, OutputStream results) {
        return new CommandDispatcher(new StandardOutput(results), new MessagePrinter(err, false))
                .execute(line.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            forcast a.csv                  | Did you mean 'forecast'?
            plugins lst                    | Did you mean 'list'?
            forecast a.csv --horizn=2      | Did you mean '--horizon'?
            run                            | PIPELINE
            run a.yaml b.yaml              | 'b.yaml' is one argument too many
            run a.yaml --threads 0         | --threads must be a whole number from 1
            --host felx run a.yaml         | Did you mean 'felix'?
            plugins list --plugins nowhere | nowhere: There is no such folder
            --plugins nowhere plugins list | nowhere: There is no such folder
            curves a.csv --missing -200,0  | one number or two
            run a.csv                      | curvecast forecast
            plugins                        | describe
            """)
    void misuseIsExplainedOnStandardError(String line, String explanation) {
        assertThat(execute(line, out)).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(err.toString(StandardCharsets.UTF_8)).contains(explanation).doesNotContain("Exception");
        assertThat(out.size()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"forecast --help", "curves -h", "help forecast"})
    void everyDataKeyIsAFlag(String line) {
        assertThat(execute(line, out)).isEqualTo(ExitStatus.DONE);
        assertThat(out.toString(StandardCharsets.UTF_8))
                .contains(DataKeys.ALL.stream().map(key -> "--" + key.name()).toList())
                .contains("--plugins", "--host", "--threads", "--debug");
    }

    @Test
    void runningOutOfMemorySaysHowToGetMore() {
        assertThat(FailureMessages.explain(new IllegalStateException(new OutOfMemoryError())))
                .contains("CURVECAST_OPTS=-Xmx");
    }

    @Test
    void aReportThatRunsOutOfMemorySaysSoInTheSameWords() {
        assertThat(RunConclusion.ofReport(new OutOfMemoryError("Java heap space")))
                .contains("the other outputs are whole", "CURVECAST_OPTS=-Xmx")
                .doesNotContain("OutOfMemoryError");
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command among files and pipes. */
@DisabledOnOs(OS.WINDOWS)
class ShellIT {
    @TempDir
    Path folder;

    /** Runs a script from a file, so that its text is UTF-8 whatever the locale of the tests. */
    private Outcome shell(String script) throws Exception {
        Workspace user = Workspace.in(folder).with("curvecast", Distribution.FOLDER.resolve("bin/curvecast"));
        return user.starting("sh").run(user.write("script.sh", script));
    }

    @Test
    void simulatedCurvesReadBackWithNoFlags() throws Exception {
        Workspace user = Workspace.in(folder);

        Outcome simulated = user.run("simulate", "arh-fourier", "--set", "curves=20", "--set", "points=5")
                .expect(0);
        Outcome readBack =
                user.run("curves", user.write("curves.csv", simulated.out())).expect(0);

        assertThat(simulated.table().rows())
                .hasSize(20)
                .allSatisfy(row -> assertThat(row).hasSize(2 + 5));
        assertThat(readBack.out()).isEqualTo(simulated.out());
    }

    @Test
    void aReaderThatStopsEarlyIsNoFailure() throws Exception {
        Outcome piped = shell("""
                { "$curvecast" simulate arh-fourier --set curves=2000 --set points=24; echo "status $?" >&2; } | head -n 1
                """);

        assertThat(piped.out()).startsWith("series,curve,").hasLineCount(1);
        assertThat(piped.expect(0).err()).endsWith("status 0\n").doesNotContain("pipe");
    }

    @Test
    void namesKeepTheirAccentsUnderAnAsciiLocaleAndStayText() throws Exception {
        Outcome forecast = shell("""
                printf '%s\\n' 'other,=Wärme' 0,1 0,2 0,3 0,4.5 > März.csv
                LC_ALL=C "$curvecast" forecast März.csv --value '=Wärme' --curve 2 --model naive
                status=$?
                rm März.csv
                exit $status
                """);

        Table table = forecast.expect(0).table();
        assertThat(table.column("series")).containsOnly("'=Wärme");
        assertThat(table.numbers("forecast")).containsExactly(3, 4.5);
    }
}

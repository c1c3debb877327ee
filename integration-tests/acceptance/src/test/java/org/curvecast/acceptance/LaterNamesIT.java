package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Someone published an estimator with a name that a later release built in. */
class LaterNamesIT {
    @TempDir
    Path folder;

    @Test
    void theirPluginStillPassesInstallsAndIsUsedWithANote() throws Exception {
        Workspace user = Workspace.in(folder);
        Path jar = OutsideEstimator.named("fssa", "return 7;").write(folder.resolve("theirs.jar"));
        user.write("a.csv", "year,Jan,Feb\n2001,1,10\n2002,2,20\n2003,6,60\n");

        Outcome check = user.run("plugins", "check", jar).expect(0);
        Outcome install = user.run("plugins", "install", jar).expect(0);
        Outcome forecast = user.run("forecast", "a.csv", "--model", "fssa").expect(0);

        assertThat(forecast.table().numbers("forecast")).containsExactly(7, 7);
        for (Outcome outcome : new Outcome[] {check, install, forecast}) {
            assertThat(outcome.err())
                    .containsPattern("note: .*'fssa'.*the built-in one")
                    .doesNotContain("offered twice");
        }
    }
}

package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CompletionIT {
    /** Does for each of its arguments what the tab key does at the end of that line. */
    private static final String TAB = """
            source ./completion.sh
            [[ $(complete -p curvecast) =~ -F\\ ([^ ]+) ]] && completer=${BASH_REMATCH[1]}
            for COMP_LINE in "$@"; do
              read -ra COMP_WORDS <<<"$COMP_LINE"
              COMP_CWORD=$((${#COMP_WORDS[@]} - 1)) COMP_POINT=${#COMP_LINE} COMPREPLY=()
              "$completer"
              echo ${COMPREPLY[*]}
            done
            """;

    @TempDir
    Path folder;

    @Test
    void bashCompletesCommandsFlagsAndFiles() throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("completion.sh", user.run("completion", "bash").expect(0).out());
        user.write("tab.sh", TAB);
        user.write("load.yaml", "");

        Outcome completed = user.starting("bash", "tab.sh")
                .run(
                        "curvecast fore",
                        "curvecast plugins ins",
                        "curvecast forecast a.csv --cov",
                        "curvecast plugins list --thr",
                        "curvecast run --host fe",
                        "curvecast run lo");

        assertThat(completed.expect(0).out().lines())
                .containsExactly("forecast", "install", "--covariates", "--threads", "felix", "load.yaml");
    }
}

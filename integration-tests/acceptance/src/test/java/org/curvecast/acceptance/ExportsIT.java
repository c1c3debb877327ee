package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportsIT {
    private static final String ABROAD = "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Apia"
            + " -Duser.language.format=ar -Duser.country.format=EG";

    /** Returns 20 days, over a change of the clocks, whose first value is -200 for missing. */
    private static String export() {
        return IntStream.range(0, 80)
                .mapToObj(i -> LocalDate.of(2024, 3, 20).atStartOfDay().plusHours(6L * i) + ";"
                        + (i == 5 ? "-200,0" : "1.0" + (10 + i) + ",5") + ";" + (i % 3 == 0 ? "ICE" : "=rain") + "\n")
                .collect(Collectors.joining("", "TIME;=SUM(A1);@SKY\n", ""));
    }

    @Test
    void curvesAreTheSameInAnyLocaleAndTheSummaryIsShort(@TempDir Path folder) throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("a.csv", export());
        Object[] command = {"curves", "a.csv", "--time", "time", "--covariates", "@sky=ice", "--missing", "-200"};
        Outcome home = user.run(command).expect(0);

        assertThat(home.out())
                .contains("\n'=SUM(A1),2024-03-20,1010.5,1011.5,", "\n'=SUM(A1):@SKY=ice,2024-03-20,1,0,");
        assertThat(home.err()).hasLineCount(2).contains("decimal: comma", "1 point (filled)");
        assertThat(user.with("CURVECAST_OPTS", ABROAD).run(command)).isEqualTo(home);
    }

    @Test
    void namesStayTextInEveryTableOfARunWhateverTheLocale(@TempDir Path folder) throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("a.csv", export());
        user.write("p.yaml", """
                data: { file: a.csv, missing: [-200] }
                models: [{ use: naive, name: '-1' }, { use: mean, name: '+mean' }, { use: seasonal-naive, name: '@week' }]
                """);
        user.run("run", "p.yaml", "--out", "home").expect(0);
        user.with("CURVECAST_OPTS", ABROAD)
                .run("run", "p.yaml", "--out", "abroad")
                .expect(0);

        for (String table : List.of("forecast.csv", "backtest.csv", "scores.csv")) {
            String text = user.read("home/" + table);
            assertThat(text.lines().skip(1)).isNotEmpty().allMatch(row -> row.matches("'=SUM\\(A1\\),'[-+@].*"));
            assertThat(user.read("abroad/" + table)).isEqualTo(text);
        }
        assertThat(user.read("home/run.json")).contains("first at 06:00 of 2024-03-21");
    }
}

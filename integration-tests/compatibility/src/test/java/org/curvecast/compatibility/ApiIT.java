package org.curvecast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exported Java API against that of the last release. */
class ApiIT {
    private static final Path BASELINE = Build.PROMISES.resolve("api.txt");

    private static List<ClassFile> built;

    @TempDir
    Path scratch;

    @BeforeAll
    static void readTheJars() throws IOException {
        built = Exports.classes();
    }

    @Test
    void nothingThatWasReleasedIsBroken() throws IOException {
        List<String> breaks = Breaks.between(Files.readString(BASELINE), built, scratch);

        assertThat(breaks)
                .withFailMessage(
                        "A promise is broken. Code that was written for %s would fail on:%n  %s%n"
                                + "Keep the old form beside the new one. See docs/compatibility.md.",
                        BASELINE, String.join("\n  ", breaks))
                .isEmpty();
        if (Build.renews("api")) {
            Files.writeString(
                    BASELINE,
                    "# The Java API of Curvecast " + Build.VERSION + ". Written by: " + Build.RENEW + " api\n"
                            + Signatures.of(built));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            method isEven public        | method isRegular public     | Grid.isRegular(): METHOD_REMOVED
            field HIGH public           | field TOP public            | Goal.TOP: FIELD_REMOVED
            class org.curvecast.api.Use | class org.curvecast.api.Old | Old: CLASS_REMOVED
            api.Band public final       | api.Band public             | Band: CLASS_NOW_NOT_EXTENDABLE
            method produce public .*    | ''                          | SourceRequest): METHOD_ADDED_TO_INTERFACE
            (method save .*) throws=.*  | $1                          | Path): METHOD_NOW_THROWS_CHECKED_EXCEPTION
            (method caveats .*)String   | $1Integer                   | caveats(): METHOD_RETURN_TYPE_GENERICS_CHANGED
            (method fitAll .*)FitReq    | $1SourceReq                 | List): METHOD_PARAMETER_GENERICS_CHANGED
            (engine.Results .*) sealed  | $1                          | Results: CLASS_NOW_SEALED
            """)
    void aBreakIsFound(String now, String before, String expected) throws IOException {
        assertThat(Breaks.between(earlier(now, before), built, scratch)).anyMatch(found -> found.endsWith(expected));
    }

    @Test
    void additionsPass() throws IOException {
        String aMethodAndAnEnumConstant = "method isEven public .*|field OPERATOR .*";
        String aDefaultAndAMethodOfASealedInterface = "method isCostly .*|method caveats .*";
        String aClass = "class org.curvecast.report.Report .*(\n  .*)*";
        String baseline =
                earlier(String.join("|", aMethodAndAnEnumConstant, aDefaultAndAMethodOfASealedInterface, aClass), "");

        assertThat(baseline).doesNotContain("isEven", "OPERATOR", "isCostly", "caveats", "report.Report");
        assertThat(Breaks.between(baseline, built, scratch)).isEmpty();
    }

    /** Returns the baseline of a release that differed from this build in one way. */
    private static String earlier(String now, String before) {
        return Signatures.of(built).replaceAll(now, before);
    }
}

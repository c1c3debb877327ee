package org.curvecast.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeTest {
    private static final Path USER = Path.of("user").toAbsolutePath();
    private static final Path OTHER = Path.of("other").toAbsolutePath();

    @ParameterizedTest
    @CsvSource({
        "Linux, .local/share/curvecast",
        "Mac OS X, Library/Application Support/Curvecast",
        "Windows 11, AppData/Local/Curvecast"
    })
    void eachPlatformHasItsUsualPlaceUnlessOneIsChosen(String system, String usual) {
        assertThat(Home.folder(Map.of("CURVECAST_HOME", ""), system, USER)).isEqualTo(USER.resolve(usual));
        assertThat(Home.folder(Map.of("CURVECAST_HOME", "other"), system, USER)).isEqualTo(OTHER);
    }

    @ParameterizedTest
    @CsvSource({"Linux, XDG_DATA_HOME, curvecast", "Windows 11, LOCALAPPDATA, Curvecast"})
    void thePlatformsOwnVariableIsHeeded(String system, String variable, String name) {
        assertThat(Home.folder(Map.of(variable, OTHER.toString()), system, USER))
                .isEqualTo(OTHER.resolve(name));
    }
}

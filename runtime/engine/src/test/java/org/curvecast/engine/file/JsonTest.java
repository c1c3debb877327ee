package org.curvecast.engine.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void escapesTextAndWritesNanAsNull() throws IOException {
        StringWriter out = new StringWriter();

        Json.write(Map.of("a\"b", List.of("line\n", 3, 0.1 + 0.2, Double.NaN, true, new int[] {1}, Map.of())), out);

        assertThat(out.toString())
                .isEqualTo("{\n  \"a\\\"b\": [ \"line\\n\", 3, 0.30000000000000004, null, true, [ 1 ], {} ]\n}\n");
    }
}

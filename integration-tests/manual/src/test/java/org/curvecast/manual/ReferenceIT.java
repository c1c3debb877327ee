package org.curvecast.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The reference tables of the docs against the declarations. With {@code -Dcurvecast.renew=true} it writes them. */
class ReferenceIT {
    private static final Pattern MARKED = Pattern.compile("(?s)(<!-- generated: (.+?) -->\n).*?(<!-- end -->)");
    private static final Map<String, String> TABLES = new TreeMap<>();

    @BeforeAll
    static void generate() throws IOException {
        TABLES.putAll(OptionTables.ofPlugins());
        TABLES.putAll(OptionTables.ofDescriptor());
        TABLES.putAll(CommandTables.all());
    }

    @Test
    void noTableIsStale() throws IOException {
        List<Page> stale = new ArrayList<>();
        for (Page page : Page.all()) {
            String fresh = MARKED.matcher(page.text())
                    .replaceAll(found -> Matcher.quoteReplacement(
                            TABLES.containsKey(found.group(2))
                                    ? found.group(1) + "\n" + TABLES.get(found.group(2)) + "\n" + found.group(3)
                                    : found.group()));
            if (fresh.equals(page.text())) {
                continue;
            }
            if (Boolean.getBoolean("curvecast.renew")) {
                Files.writeString(page.file(), fresh);
            } else {
                stale.add(page);
            }
        }

        assertThat(stale)
                .as("Pages with stale tables. Renew them with integration-tests/manual/renew")
                .isEmpty();
    }

    @Test
    void eachDeclaredTableStandsOnceAndNoOtherIsMarked() throws IOException {
        List<String> marked = Page.all().stream()
                .flatMap(page -> MARKED.matcher(page.text()).results())
                .map(found -> found.group(2))
                .toList();

        assertThat(marked.stream().filter(name -> TABLES.containsKey(name) || !Product.lacks(name)))
                .as("The names in the markers. A page gets a table from the lines"
                        + " <!-- generated: NAME --> and <!-- end -->, and then integration-tests/manual/renew")
                .containsExactlyInAnyOrderElementsOf(TABLES.keySet());
    }
}

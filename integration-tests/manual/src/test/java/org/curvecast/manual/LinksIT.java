package org.curvecast.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinksIT {
    @Test
    void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            for (String link : page.links()) {
                if (!link.matches("\\w+:.*") && !leadsSomewhere(page, link)) {
                    broken.add(page + ": " + link);
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageIsLinkedFromAnother() throws IOException {
        List<Page> pages = Page.all();
        List<Path> linked = pages.stream()
                .flatMap(page -> page.links().stream()
                        .filter(link -> !link.matches("#.*|\\w+:.*"))
                        .map(link -> target(page, link)))
                .toList();

        assertThat(pages.stream().skip(1).filter(page -> !linked.contains(page.file())))
                .isEmpty();
    }

    private static boolean leadsSomewhere(Page page, String link) throws IOException {
        Path file = target(page, link);
        int hash = link.indexOf('#');
        return Files.exists(file) && (hash < 0 || Page.read(file).anchors().contains(link.substring(hash + 1)));
    }

    private static Path target(Page page, String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
    }
}

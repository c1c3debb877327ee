package org.curvecast.report.page;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.reflect.MapObjectHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.curvecast.results.ResultJson;

/** Fills the page's templates, which escape all text, and reads the files that the page holds. */
final class Templates {
    private static final DefaultMustacheFactory FACTORY = factory();

    private Templates() {}

    private static DefaultMustacheFactory factory() {
        DefaultMustacheFactory factory = new DefaultMustacheFactory(name -> new StringReader(resource(name)));
        factory.setObjectHandler(new MapObjectHandler());
        return factory;
    }

    static String fill(String template, Map<String, ?> scope) {
        return FACTORY.compile(template).execute(new StringWriter(), scope).toString();
    }

    static String json(Map<String, ?> tree) {
        StringWriter text = new StringWriter();
        try {
            ResultJson.write(tree, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static String resource(String name) {
        try (InputStream in = Templates.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("The report's jar lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

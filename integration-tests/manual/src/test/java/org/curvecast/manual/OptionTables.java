package org.curvecast.manual;

import static org.curvecast.manual.MarkdownTable.cell;
import static org.curvecast.manual.MarkdownTable.code;

import java.io.IOException;
import java.io.StringWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.engine.descriptor.SectionKeys;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.schema.DescriptorSchema;
import org.curvecast.registry.Kind;
import org.junit.jupiter.api.Assertions;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The tables of the built-in plugins' options and of the descriptor's keys, by the names of their markers. */
final class OptionTables {
    private OptionTables() {}

    static Map<String, String> ofPlugins() {
        Map<String, String> tables = new LinkedHashMap<>();
        for (Kind<?> kind : Kind.ALL) {
            for (String name : Product.PLUGINS.names(kind)) {
                Extension extension = Product.PLUGINS.get(kind, name);
                if (!extension.options().isEmpty()) {
                    tables.put(
                            kind + " " + name,
                            table("Option", extension.options()).toString());
                }
            }
        }
        return tables;
    }

    static Map<String, String> ofDescriptor() throws IOException {
        StringWriter json = new StringWriter();
        DescriptorSchema.write(Product.PLUGINS, Assertions::fail, json);
        Object schema = new Load(LoadSettings.builder().build()).loadFromString(json.toString());
        Map<String, String> tables = new LinkedHashMap<>();
        // The pages on joins, summaries and scenarios explain those keys in their own words.
        for (SectionKeys kind :
                EnumSet.complementOf(EnumSet.of(SectionKeys.JOIN, SectionKeys.SUMMARY, SectionKeys.CHANGE))) {
            MarkdownTable table = table("Key", kind.options());
            for (String part : kind.parts()) {
                Object help = at(at(section(schema, kind), "properties", part), "description");
                table.add(code(part), cell(help.toString()), "", "");
            }
            tables.put("keys " + kind.name().toLowerCase(Locale.ROOT), table.toString());
        }
        return tables;
    }

    private static MarkdownTable table(String heading, List<Option<?>> options) {
        MarkdownTable table = new MarkdownTable(heading, "Meaning", "Allowed", "Default");
        options.forEach(option ->
                table.add(code(option.name()), cell(option.help()), PipelineKeys.allowed(option), usual(option)));
        return table;
    }

    private static String usual(Option<?> option) {
        return option.automaticMeaning()
                .map(meaning -> code(Option.AUTO) + ": " + meaning)
                .or(() ->
                        option.defaultValue().map(value -> code(value.toString().replaceAll("\\.0\\b", ""))))
                .orElse("required");
    }

    /** Finds the mapping in the schema, which alone has the help of the keys that hold more than a plain value. */
    private static Object section(Object schema, SectionKeys kind) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        return mapping(
                switch (kind) {
                    case TOP -> schema;
                    case BACKTEST, FORECAST, TOTALS -> at(schema, "properties", name);
                    case BOUNDS -> at(section(schema, SectionKeys.FORECAST), "properties", name);
                    case DATA, MODEL, TRANSFORM, METRIC -> at(schema, "definitions", name);
                    default -> throw new IllegalArgumentException("There is no table of " + kind);
                });
    }

    /** Of a schema's alternatives, takes the one that is a mapping. */
    private static Object mapping(Object schema) {
        if (((Map<?, ?>) schema).containsKey("properties")) {
            return schema;
        }
        return mapping(((List<?>) at(schema, "anyOf"))
                .stream()
                        .filter(form ->
                                ((Map<?, ?>) form).containsKey("properties") || ((Map<?, ?>) form).containsKey("anyOf"))
                        .findFirst()
                        .orElseThrow());
    }

    private static Object at(Object tree, String... keys) {
        Object node = tree;
        for (String key : keys) {
            node = Objects.requireNonNull(((Map<?, ?>) node).get(key), "The schema lacks " + key);
        }
        return node;
    }
}

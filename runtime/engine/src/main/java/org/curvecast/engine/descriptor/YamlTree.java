package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds nodes from the parser's events. The library's own tree would recurse without a limit on depth. */
final class YamlTree {
    private static final String MERGE = "<<";

    private final Parser parser;
    private final IntFunction<Place> lines;
    private final List<Fault> faults;
    private final Map<String, Node> anchors = new HashMap<>();
    private Place last;
    private int values;

    private YamlTree(String text, IntFunction<Place> lines, List<Fault> faults) {
        // One buffer for the whole text, so that no surrogate pair is split between two.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(text.length() + 2).build();
        this.parser = new ParserImpl(settings, new StreamReader(settings, text));
        this.lines = lines;
        this.faults = faults;
        this.last = lines.apply(0);
    }

    /**
     * Parses one document.
     *
     * @param lines gives the place of a line, counted from 0
     * @param faults takes the problems after which reading can go on
     */
    static Node parse(String text, IntFunction<Place> lines, List<Fault> faults) throws Refusal {
        checkCharacters(text, lines);
        YamlTree tree = new YamlTree(text, lines, faults);
        try {
            return tree.document();
        } catch (MarkedYamlEngineException error) {
            throw Syntax.explain(error, text, lines);
        } catch (YamlEngineException | IllegalArgumentException error) {
            // The scanner lets a number format error through for an escape such as \UFFFFFFFF.
            throw new Refusal(tree.last, "What follows is not valid YAML: " + error.getMessage());
        }
    }

    private static void checkCharacters(String text, IntFunction<Place> lines) throws Refusal {
        int line = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (!StreamReader.isPrintable(c)) {
                throw new Refusal(
                        lines.apply(line),
                        String.format(
                                Locale.ROOT,
                                "This line holds the control character U+%04X. Remove it, and save the file as UTF-8.",
                                c));
            }
            line += c == '\n' ? 1 : 0;
        }
    }

    private Node document() throws Refusal {
        Node root = Node.Text.unquoted(last, "");
        while (parser.hasNext()) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                Node next = node(0);
                if (root.isBlank()) {
                    root = next;
                } else if (!next.isBlank()) {
                    throw new Refusal(next.place(), "A second document starts here. Remove the '---' above it.");
                }
            }
        }
        return root;
    }

    private Node node(int depth) throws Refusal {
        Event event = parser.next();
        Place place = lines.apply(event.getStartMark().map(Mark::getLine).orElse(0));
        last = place;
        if (event instanceof AliasEvent alias) {
            return aliased(alias.getAlias().getValue(), place, depth);
        }
        count(depth);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = text(scalar, place);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? items(place, depth) : mapping(place, depth);
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), node));
        return node;
    }

    private Node text(ScalarEvent scalar, Place place) {
        Optional<String> tag = scalar.getTag();
        if (tag.isPresent() && tag.get().startsWith("!")) {
            faults.add(new Fault(
                    place, "", "YAML takes '" + tag.get() + "' for a tag. Put text that starts with ! in quotes."));
        }
        return scalar.isPlain() && tag.isEmpty()
                ? Node.Text.unquoted(place, scalar.getValue())
                : new Node.Text(place, scalar.getValue(), false);
    }

    private Node items(Place place, int depth) throws Refusal {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.next();
        return new Node.Items(place, items);
    }

    private Node mapping(Place place, int depth) throws Refusal {
        Map<String, Node> entries = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Text name)) {
                throw new Refusal(key.place(), "A key must be a word, not " + key.describe() + ". Check the brackets.");
            }
            Node first = entries.putIfAbsent(name.text(), node(depth + 1).at(key.place()));
            if (first != null) {
                faults.add(new Fault(
                        key.place(),
                        "",
                        "'" + name.text() + "' is given twice, first at "
                                + first.place().label() + ". Keep one of the two."));
            }
        }
        parser.next();
        merge(entries);
        return new Node.Mapping(place, entries);
    }

    private static void merge(Map<String, Node> entries) throws Refusal {
        Node merged = entries.remove(MERGE);
        for (Node base : merged == null ? List.<Node>of() : merged.asList()) {
            if (!(base instanceof Node.Mapping mapping)) {
                throw new Refusal(
                        base.place(), "'" + MERGE + "' takes the alias of a mapping, not " + base.describe() + ".");
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
    }

    private Node aliased(String name, Place place, int depth) throws Refusal {
        Node node = anchors.get(name);
        if (node == null) {
            throw new Refusal(
                    place,
                    "No finished value above is marked '&" + name
                            + "'. Mark one, or put text that starts with * in quotes.");
        }
        countAgain(node, depth);
        return node.at(place);
    }

    private void countAgain(Node node, int depth) throws Refusal {
        count(depth);
        if (!(node instanceof Node.Text)) {
            for (Node child :
                    node instanceof Node.Mapping mapping ? mapping.entries().values() : node.asList()) {
                countAgain(child, depth + 1);
            }
        }
    }

    private void count(int depth) throws Refusal {
        Limits.checkDepth(depth, last);
        if (++values > Limits.VALUES) {
            throw new Refusal(
                    last,
                    "A descriptor holds at most " + Limits.VALUES
                            + " values, counting all that its aliases stand for. Shorten it.");
        }
    }
}

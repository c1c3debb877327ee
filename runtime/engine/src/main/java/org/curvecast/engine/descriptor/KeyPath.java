package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.curvecast.api.internal.Spelling;
import org.curvecast.data.keys.JoinKeys;

/** Follows a dotted key, such as {@code models.arh-3.with.components}, through a descriptor. */
final class KeyPath {
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private final List<String> steps;

    KeyPath(String key) {
        // Many tools write an index in brackets.
        this.steps = List.of(key.replace('[', '.').replace("]", "").split("\\.", -1));
    }

    /** Returns the place of the key, or of the nearest key above it that was written. */
    SourceLocation placeIn(DescriptorNode root) {
        DescriptorNode node = root;
        for (String step : steps) {
            DescriptorNode next = null;
            if (INDEX.matcher(step).matches()) {
                int index = Integer.parseInt(step);
                next = index < node.asList().size() ? node.asList().get(index) : null;
            } else if (node instanceof DescriptorNode.Mapping mapping) {
                next = mapping.entries().get(step);
            }
            if (next == null) {
                break;
            }
            node = next;
        }
        return node.place();
    }

    /** Returns a copy of a descriptor in which the key has a value. */
    DescriptorNode set(DescriptorNode root, DescriptorNode value) throws DescriptorException {
        DescriptorLimits.checkDepth(steps.size(), value.place());
        if (steps.contains("")) {
            throw new DescriptorException(
                    value.place(), "'" + above(steps.size()) + "' is not a key. Write one such as backtest.test.");
        }
        return set(root, 0, value);
    }

    private DescriptorNode set(DescriptorNode node, int at, DescriptorNode value) throws DescriptorException {
        if (at == steps.size()) {
            return value;
        }
        if (node instanceof DescriptorNode.Items || listsExtensions(at) || listsFiles(at, node)) {
            return setEntry(node, at, value);
        }
        DescriptorNode container =
                node.isBlank() ? new DescriptorNode.Mapping(at == 0 ? node.place() : value.place(), Map.of()) : node;
        if (!(container instanceof DescriptorNode.Mapping mapping)) {
            throw new DescriptorException(
                    value.place(),
                    "'" + above(at) + "' is " + node.describe() + " and has no keys. Set it as a whole.");
        }
        DescriptorNode child =
                mapping.entries().getOrDefault(steps.get(at), DescriptorNode.Text.unquoted(value.place(), ""));
        return mapping.with(steps.get(at), set(child, at + 1, value));
    }

    /** An extension may have an option with the name of such a list. */
    private boolean listsExtensions(int at) {
        return at > 0
                && StructureKeys.LISTS.contains(steps.get(at - 1))
                && (at == 1 || !List.of(StructureKeys.WITH, StructureKeys.TUNE).contains(steps.get(at - 2)));
    }

    /** A joined file may be given by its name alone, which stands for a mapping with that one key. */
    private boolean listsFiles(int at, DescriptorNode node) {
        return above(at).equals("data." + JoinKeys.JOIN) && node instanceof DescriptorNode.Text && !node.isBlank();
    }

    private DescriptorNode setEntry(DescriptorNode list, int at, DescriptorNode value) throws DescriptorException {
        List<DescriptorNode> items = new ArrayList<>(list.asList());
        List<String> names = items.stream().map(KeyPath::nameOf).toList();
        // A name may hold dots, so the longest one that fits is taken.
        int end = steps.size();
        while (end > at + 1 && !names.contains(String.join(".", steps.subList(at, end)))) {
            end--;
        }
        int index = indexOf(String.join(".", steps.subList(at, end)), names, at, value.place());
        DescriptorNode item = items.get(index);
        if (end < steps.size() && item instanceof DescriptorNode.Text && listsExtensions(at)) {
            item = new DescriptorNode.Mapping(item.place(), Map.of(StructureKeys.USE, item));
        } else if (end < steps.size() && listsFiles(at, item)) {
            item = new DescriptorNode.Mapping(item.place(), Map.of(StructureKeys.FILE, item));
        }
        items.set(index, set(item, end, value));
        return new DescriptorNode.Items(list.place(), items);
    }

    private int indexOf(String step, List<String> names, int at, SourceLocation place) throws DescriptorException {
        if (names.isEmpty()) {
            throw new DescriptorException(
                    place, "'" + above(at) + "' lists nothing here. First set it to a list, such as [" + step + "].");
        }
        if (INDEX.matcher(step).matches() && Integer.parseInt(step) < names.size()) {
            return Integer.parseInt(step);
        }
        String byIndex = "an index from 0 to " + (names.size() - 1) + ".";
        if (!names.contains(step)) {
            String hint = INDEX.matcher(step).matches() ? "Give a name, or " + byIndex : Spelling.hint(step, names);
            throw new DescriptorException(place, "'" + above(at) + "' has no entry '" + step + "'. " + hint);
        }
        if (names.indexOf(step) != names.lastIndexOf(step)) {
            throw new DescriptorException(
                    place, "'" + above(at) + "' has several entries called '" + step + "'. Give " + byIndex);
        }
        return names.indexOf(step);
    }

    private static String nameOf(DescriptorNode item) {
        DescriptorNode name = item instanceof DescriptorNode.Mapping mapping
                ? mapping.find(StructureKeys.NAME)
                        .or(() -> mapping.find(StructureKeys.USE))
                        .orElse(item)
                : item;
        return name instanceof DescriptorNode.Text text ? text.text() : "";
    }

    private String above(int at) {
        return String.join(".", steps.subList(0, at));
    }
}

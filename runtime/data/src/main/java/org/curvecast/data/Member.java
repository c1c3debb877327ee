package org.curvecast.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.curvecast.api.Options;

/**
 * One series of a divided table, before it is decoded.
 *
 * @param value the place of its column among several values; else 0
 * @param groups its rows, and then those of its covariates in a {@link CurveTable}
 */
record Member(String name, int value, List<Groups.Group> groups) {
    private static final String NAMELESS = "(empty)";

    /** Returns the series that groups of rows hold. */
    static List<Member> of(List<Groups.Group> groups, Division division, List<String> header, Options keys) {
        if (division.printed()) {
            return chosen(withCovariates(groups), keys);
        }
        List<Integer> values = division.values();
        List<Member> members = new ArrayList<>();
        for (Groups.Group group : groups) {
            for (int v = 0; v < group.rows().size(); v++) {
                List<String> parts = new ArrayList<>(group.cells());
                parts.replaceAll(Member::shown);
                if (values.size() > 1) {
                    parts.add(header.get(values.get(v)));
                }
                members.add(new Member(String.join(Division.JOINT, parts), v, List.of(group)));
            }
        }
        return members;
    }

    static String shown(String cell) {
        return cell.isEmpty() ? NAMELESS : cell;
    }

    private static List<Member> withCovariates(List<Groups.Group> groups) {
        Set<String> all = groups.stream().map(group -> group.cells().get(0)).collect(Collectors.toSet());
        Map<String, List<Groups.Group>> owned = new LinkedHashMap<>();
        for (Groups.Group group : groups) {
            String name = group.cells().get(0);
            String owner = CurveTable.owner(name, all);
            List<Groups.Group> own = owned.computeIfAbsent(owner, first -> new ArrayList<>());
            own.add(owner.equals(name) ? 0 : own.size(), group);
        }
        return owned.entrySet().stream()
                .map(entry -> new Member(shown(entry.getKey()), 0, entry.getValue()))
                .toList();
    }

    private static List<Member> chosen(List<Member> members, Options keys) {
        Names names = new Names(members.stream().map(Member::name).toList(), "series");
        List<Integer> found = names.find(DataKeys.VALUE, names.listed(keys, DataKeys.VALUE));
        names.check();
        return found.isEmpty()
                ? members
                : found.stream().sorted().map(members::get).toList();
    }

    /** Returns whether its rows have nothing in the cells that should name it. */
    boolean isNameless() {
        List<String> cells = groups.get(0).cells();
        return !cells.isEmpty() && cells.stream().allMatch(String::isEmpty);
    }
}

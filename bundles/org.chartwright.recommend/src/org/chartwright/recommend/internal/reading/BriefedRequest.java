package org.chartwright.recommend.internal.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.chartwright.core.Ids;
import org.chartwright.core.UsageException;
import org.chartwright.data.Brief;
import org.chartwright.data.Field;
import org.chartwright.data.Table;
import org.chartwright.data.brief.Briefing;
import org.chartwright.data.model.FullNames;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;

/**
 * A request with what its table's brief says of the target, the roles and the ties. The request's own word wins.
 *
 * @param notes on what the brief says in vain
 */
public record BriefedRequest(Request request, List<String> notes) {
    public static BriefedRequest of(Request own, Table table) {
        Brief brief = table.source().brief();
        List<String> notes = new ArrayList<>();
        FullNames names = FullNames.of(table, List.of());
        Map<String, Reading.Role> roles = new HashMap<>();
        own.roles().forEach((name, role) -> roles.put(names.of(name), role));
        new TreeMap<>(brief.fields())
                .forEach((name, said) -> said.gloss()
                        .role()
                        .filter(any -> !roles.containsKey(name))
                        .flatMap(id -> tried(
                                "the role of " + name,
                                notes,
                                () -> Overrides.role(table.field(name), Ids.parse(Reading.Role.class, "role", id))))
                        .ifPresent(role -> roles.put(name, role)));
        Optional<String> target = own.target()
                .map(names::of)
                .or(() -> brief.target()
                        .flatMap(name -> tried("the target", notes, () -> {
                            if (!name.equals(Request.NO_TARGET)) {
                                Overrides.checkTarget(table.field(name));
                            }
                            return name;
                        })));
        Map<Set<String>, Boolean> ties = new HashMap<>(brief.ties());
        ties.keySet()
                .removeIf(pair ->
                        !table.fields().stream().map(Field::name).toList().containsAll(pair));
        ties.putAll(own.ties());
        return new BriefedRequest(own.withRoles(roles).withTarget(target).withTies(ties), notes);
    }

    private static <T> Optional<T> tried(String what, List<String> notes, Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (UsageException e) {
            notes.add(Briefing.skipping(what, e));
            return Optional.empty();
        }
    }
}

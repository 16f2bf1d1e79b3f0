package org.chartwright.data.brief;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Brief;
import org.chartwright.data.Condition;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.Formula;
import org.chartwright.data.Gloss;
import org.chartwright.data.Quantity;

/** Makes briefs from others. */
public final class BriefEdits {
    private BriefEdits() {}

    /** All that two briefs say, and where they disagree what the first says. Its questions lead. */
    public static Brief over(Brief first, Brief second) {
        return changed(second, Brief.NONE, first);
    }

    /** A brief with the change that turned another into a third. Whatever that did not touch stays. */
    public static Brief changed(Brief own, Brief before, Brief after) {
        Map<String, Formula> formulas = merged(byName(own), byName(before), byName(after));
        Brief result = own.withRows(pick(own, before, after, Brief::rows))
                .withTarget(pick(own, before, after, Brief::target))
                .withFormulas(List.copyOf(formulas.values()))
                .withTies(merged(own.ties(), before.ties(), after.ties()))
                .withQuestions(Stream.concat(
                                after.questions().stream()
                                        .filter(question -> !before.questions().contains(question)),
                                own.questions().stream()
                                        .filter(question -> after.questions().contains(question)
                                                || !before.questions().contains(question)))
                        .distinct()
                        .toList());
        for (String name : keys(before.fields(), after.fields())) {
            result = result.withField(name, said -> changed(said, before.field(name), after.field(name)));
        }
        return result;
    }

    private static FieldOverride changed(FieldOverride own, FieldOverride before, FieldOverride after) {
        // An order goes with its type, and an aggregate with its kind of quantity.
        FieldOverride typed =
                before.type().equals(after.type()) && before.order().equals(after.order()) ? own : after;
        boolean otherKind = !before.quantity().kind().equals(after.quantity().kind());
        return new FieldOverride(
                typed.type(),
                otherKind ? after.aggregate() : pick(own, before, after, FieldOverride::aggregate),
                typed.order(),
                pick(own, before, after, FieldOverride::hidden),
                new Quantity.Stated(
                        pick(own, before, after, said -> said.quantity().kind()),
                        pick(own, before, after, said -> said.quantity().grain()),
                        pick(own, before, after, said -> said.quantity().within()),
                        pick(own, before, after, said -> said.quantity().zerosMissing())),
                new Gloss(
                        pick(own, before, after, said -> said.gloss().label()),
                        pick(own, before, after, said -> said.gloss().unit()),
                        pick(own, before, after, said -> said.gloss().role()),
                        pick(own, before, after, said -> said.gloss().levels()),
                        pick(own, before, after, said -> said.gloss().missing())));
    }

    private static <W, T> T pick(W own, W before, W after, Function<W, T> part) {
        return part.apply(Objects.equals(part.apply(before), part.apply(after)) ? own : after);
    }

    private static <K, V> Map<K, V> merged(Map<K, V> own, Map<K, V> before, Map<K, V> after) {
        Map<K, V> all = new LinkedHashMap<>(own);
        all.keySet().removeIf(key -> before.containsKey(key) && !after.containsKey(key));
        after.forEach((key, value) -> {
            if (!Objects.equals(value, before.get(key))) {
                all.put(key, value);
            }
        });
        return all;
    }

    private static List<String> keys(Map<String, ?> some, Map<String, ?> others) {
        return Stream.concat(some.keySet().stream(), others.keySet().stream())
                .distinct()
                .toList();
    }

    private static Map<String, Formula> byName(Brief brief) {
        Map<String, Formula> all = new LinkedHashMap<>();
        brief.formulas().forEach(formula -> all.put(formula.name(), formula));
        return all;
    }

    /** With another column wherever it names one. */
    public static Brief renamed(Brief brief, String from, String to) {
        UnaryOperator<String> rename = name -> name.equals(from) ? to : name;
        Map<String, FieldOverride> fields = new HashMap<>(brief.fields());
        Optional.ofNullable(fields.remove(from)).ifPresent(override -> fields.putIfAbsent(to, override));
        fields.replaceAll((field, override) -> override.withQuantity(said -> new Quantity.Stated(
                said.kind(),
                said.grain().map(names -> names.stream().map(rename).toList()),
                said.within().map(rename),
                said.zerosMissing())));
        Map<Set<String>, Boolean> ties = new HashMap<>();
        brief.ties().forEach((pair, tied) -> ties.put(pair.stream().map(rename).collect(Collectors.toSet()), tied));
        ties.keySet().removeIf(pair -> pair.size() < 2);
        return brief.withFields(fields)
                .withTarget(brief.target().map(rename))
                .withTies(ties)
                .withFormulas(brief.formulas().stream()
                        .map(formula -> formula.renamed(from, to))
                        .toList())
                .withQuestions(brief.questions().stream()
                        .map(question -> new Brief.Question(
                                question.fields().stream().map(rename).toList(),
                                question.where().stream()
                                        .map(condition -> condition.renamed(from, to))
                                        .toList(),
                                question.aggregate(),
                                question.cycle()))
                        .toList());
    }

    /** The fields that a brief names, apart from those in formulas. */
    public static Set<String> names(Brief brief) {
        return Stream.of(
                        brief.fields().keySet().stream(),
                        brief.target().filter(name -> !name.isEmpty()).stream(),
                        brief.ties().keySet().stream().flatMap(Set::stream),
                        brief.questions().stream().flatMap(BriefEdits::names))
                .flatMap(each -> each)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> names(Brief.Question question) {
        return Stream.concat(
                question.fields().stream(), question.where().stream().map(Condition::field));
    }

    /** Without what it says of a field, and without the questions that name it. */
    public static Brief without(Brief brief, String name) {
        Map<Set<String>, Boolean> ties = new HashMap<>(brief.ties());
        ties.keySet().removeIf(pair -> pair.contains(name));
        return brief.withField(name, said -> FieldOverride.NONE)
                .withTarget(brief.target().filter(target -> !target.equals(name)))
                .withTies(ties)
                .withFormulas(brief.formulas().stream()
                        .filter(formula -> !formula.name().equals(name))
                        .toList())
                .withQuestions(brief.questions().stream()
                        .filter(question -> names(question).noneMatch(name::equals))
                        .toList());
    }
}

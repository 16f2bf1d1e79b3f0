package org.chartwright.criteria.evidence;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.chartwright.chart.Binding;
import org.chartwright.chart.Task;
import org.chartwright.recommend.Finding;

/**
 * Something that a chart may show.
 *
 * @param tasks an idiom must serve one of these to show it
 * @param effect its size from 0 to 1, on the scale of a correlation
 * @param p the chance of so large an effect in noise
 * @param fields those that its story is about
 */
record Signal(
        String topic,
        Finding.Kind kind,
        Set<Task> tasks,
        double effect,
        double p,
        Set<String> fields,
        Supplier<String> sentence) {
    static Signal relation(
            String topic, Set<Task> tasks, Effect effect, Collection<Binding> about, Supplier<String> sentence) {
        return new Signal(topic, Finding.Kind.RELATION, tasks, effect.size(), effect.p(), names(about), sentence);
    }

    /** Something that is simply there, and needs no test. */
    static Signal plain(
            String topic, Finding.Kind kind, double effect, Collection<Binding> about, Supplier<String> sentence) {
        return new Signal(topic, kind, EnumSet.allOf(Task.class), effect, 0, names(about), sentence);
    }

    static Set<String> names(Collection<Binding> bindings) {
        return bindings.stream()
                .filter(binding -> !binding.countsRows())
                .map(binding -> binding.field().name())
                .collect(Collectors.toSet());
    }

    Signal withEffect(double other) {
        return new Signal(topic, kind, tasks, other, p, fields, sentence);
    }

    Signal saying(Supplier<String> other) {
        return new Signal(topic, kind, tasks, effect, p, fields, other);
    }

    Signal about(Set<String> others) {
        return new Signal(topic, kind, tasks, effect, p, others, sentence);
    }
}

package org.chartwright.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.data.Condition;
import org.chartwright.data.Table;
import org.chartwright.data.model.FullNames;
import org.eclipse.core.runtime.IProgressMonitor;

/** The installed idioms. */
public final class Idioms {
    private final List<IdiomType> all;

    public Idioms(Extensions extensions) {
        all = extensions.read("org.chartwright.chart.idioms", "idiom", Idiom.class, IdiomType::new);
    }

    /** By id. */
    public List<IdiomType> all() {
        return all;
    }

    public Optional<IdiomType> find(String id) {
        return all.stream().filter(type -> type.id().equals(id)).findFirst();
    }

    /** The idiom with this id, or an error that names the nearest. */
    public IdiomType get(String id) {
        return find(id).orElseThrow(() -> UsageException.unknown(
                "idiom", id, all.stream().map(IdiomType::id).toList()));
    }

    /**
     * Checks a spec against its idiom and a table, and joins them.
     *
     * @throws UsageException if the spec names what is not there, or its fields do not fit
     */
    public Chart bind(ChartSpec spec, Table table, IProgressMonitor monitor) {
        ChartSpec full = FullNames.of(table, spec.formulas())
                .in(
                        spec,
                        Stream.concat(
                                spec.fields().stream(), spec.filters().stream().map(Condition::field)),
                        ChartSpec::renamed);
        return new Chart(get(spec.idiom()), full, table, monitor);
    }
}

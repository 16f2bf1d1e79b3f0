package org.chartwright.criteria.perception;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.chartwright.chart.ChartSpec;
import org.chartwright.chart.Encoding;
import org.chartwright.chart.IdiomType;
import org.chartwright.chart.Idioms;
import org.chartwright.chart.Proposal;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Method;
import org.chartwright.recommend.Request;
import org.chartwright.recommend.Survey;
import org.eclipse.core.runtime.IProgressMonitor;

/** APT alone: one chart, on the idiom that combines channels freely. */
public final class AptMethod implements Method {
    private static final int UNASKED_FIELDS = 4;

    /** The user's fields, or else the table's first few, numbers first. */
    static List<Field> fields(Survey survey, Request request) {
        return request.fields().isEmpty()
                ? survey.table().fields().stream()
                        .filter(survey.reading().fields()::contains)
                        .filter(field -> !field.type().isCategory() || field.distinct() <= 30)
                        .limit(UNASKED_FIELDS)
                        .sorted(Comparator.comparing(field -> field.type().isCategory()))
                        .toList()
                : request.fields().stream().map(survey.table()::field).toList();
    }

    @Override
    public Plan plan(Survey survey, Request request, Idioms idioms, IProgressMonitor monitor) {
        List<Field> fields = fields(survey, request);
        List<String> notes = new ArrayList<>();
        List<Proposal> proposals = new ArrayList<>();
        for (IdiomType idiom : idioms.all().stream()
                .filter(type -> type.composable() && !fields.isEmpty())
                .toList()) {
            List<Apt.Step> steps = Apt.assign(fields, idiom, request.theme());
            ChartSpec spec = ChartSpec.of(idiom.id());
            for (Apt.Step step : steps) {
                if (step.slot().isEmpty()) {
                    notes.add("Nothing to recommend: " + step.describe() + " Pick fewer fields or change a type.");
                }
                boolean log = step.field().heavyTailed()
                        && step.slot()
                                .filter(slot -> slot.channel().isPosition())
                                .isPresent();
                spec = step.slot().isPresent()
                        ? spec.with(
                                step.slot().get().name(),
                                Encoding.of(step.field().name()).withLog(log))
                        : spec;
            }
            if (spec.slots().size() == fields.size()) {
                proposals.add(Proposal.of(spec));
            }
        }
        if (request.fields().isEmpty() && !proposals.isEmpty()) {
            notes.add("APT needs fields in order of importance, and took "
                    + Formats.list(fields.stream().map(Field::name).toList()) + ". Choose them with --field.");
        }
        return new Plan(proposals, proposals.size(), 1, notes);
    }
}

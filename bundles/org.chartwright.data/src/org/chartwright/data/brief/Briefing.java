package org.chartwright.data.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Brief;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.Formula;
import org.chartwright.data.PasswordException;
import org.chartwright.data.Quantity;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.Table;
import org.chartwright.data.internal.Profile;
import org.chartwright.data.internal.ProfiledTable;
import org.chartwright.data.model.DataModel;
import org.eclipse.core.runtime.IProgressMonitor;

/** Fits a brief from outside to a table. What does not fit is skipped with a note, and what the source says wins. */
public final class Briefing {
    private final Profile profile;
    private final Source source;
    private final List<String> notes;
    private final IProgressMonitor monitor;

    private Briefing(Profile profile, Source source, List<String> notes, IProgressMonitor monitor) {
        this.profile = profile;
        this.source = profile.inFull(source);
        this.notes = new ArrayList<>(notes);
        this.monitor = monitor;
    }

    /** The note on a part of a brief that cannot be followed. */
    public static String skipping(String what, RuntimeException why) {
        return "Skipped in the brief: " + what + ". "
                + String.valueOf(why.getMessage()).lines().findFirst().orElse("");
    }

    /**
     * Opens a source under a brief's file. The table's source holds all that was taken from it, and names it no more.
     */
    public static Table open(Source named, BriefFile file, Function<Source, Store> importer, IProgressMonitor monitor) {
        Source source = named.withOption(Source.BRIEF, BriefFile.NONE);
        Store store;
        try {
            // The importer turns text into the types that are asked for.
            store = importer.apply(source.withBrief(BriefEdits.over(source.brief(), file.brief())));
        } catch (DataException | UsageException e) {
            if (e instanceof PasswordException
                    || source.location().equals("-")
                    || file.brief().fields().values().stream()
                            .allMatch(said -> said.type().isEmpty())) {
                throw e;
            }
            store = importer.apply(source);
        }
        try {
            return new Briefing(Profile.of(store, source, monitor), source, file.notes(), monitor).table(file.brief());
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    /** The rows of an open table, read as a source says and beneath that as a brief does. */
    public static Table apply(Table table, Source source, Brief brief, List<String> notes, IProgressMonitor monitor) {
        ProfiledTable rows = (ProfiledTable) table;
        return new Briefing(
                        rows.imported(),
                        source,
                        Stream.concat(rows.remarks().stream(), notes.stream()).toList(),
                        monitor)
                .table(brief);
    }

    private Table table(Brief given) {
        List<String> stored = profile.columnNames();
        Brief named = named(given, stored);
        try {
            return whole(named);
        } catch (DataException | UsageException e) {
            return whole(sound(named, stored));
        }
    }

    private Table whole(Brief brief) {
        return ProfiledTable.of(profile, source.withBrief(BriefEdits.over(source.brief(), brief)), notes, monitor);
    }

    /** A name may differ in its letter case or its spaces, have a formula's brackets, or be a field's label. */
    private Brief named(Brief given, List<String> stored) {
        List<String> known = Stream.concat(
                        Stream.concat(
                                stored.stream(),
                                Stream.of(DataModel.REVENUE)
                                        .filter(any ->
                                                !profile.model().origins().isEmpty())),
                        Stream.concat(given.formulas().stream(), source.formulas().stream())
                                .map(Formula::name))
                .distinct()
                .toList();
        Brief brief = given;
        for (String name : BriefEdits.names(given)) {
            if (!known.contains(name)) {
                List<String> alike = known.stream()
                        .filter(other -> isAlike(name, other)
                                || profile.model()
                                        .origin(other)
                                        .filter(origin -> isAlike(name, origin.heading()))
                                        .isPresent()
                                || given.field(other)
                                        .gloss()
                                        .label()
                                        .filter(label -> isAlike(name, label))
                                        .isPresent())
                        .toList();
                if (alike.size() != 1) {
                    notes.add(skipping("all that names " + name, UsageException.unknown("field", name, known)));
                }
                brief = alike.size() == 1
                        ? BriefEdits.renamed(brief, name, alike.get(0))
                        : BriefEdits.without(brief, name);
            }
        }
        return brief;
    }

    private static boolean isAlike(String some, String other) {
        return bare(some).equalsIgnoreCase(bare(other));
    }

    private static String bare(String name) {
        return name.replaceFirst("(?s)^\\[(.*)\\]$", "$1").replaceAll("\\s+", "");
    }

    /** Tries one part after the other: the stored fields, and then each formula with what is said of its field. */
    private Brief sound(Brief named, List<String> stored) {
        Brief kept = Brief.NONE;
        Brief left = named.withFormulas(List.of());
        for (String name : stored) {
            kept = withField(kept, name, named.field(name), stored);
        }
        for (Formula formula : named.formulas()) {
            Brief more = kept.withFormulas(
                    Stream.concat(kept.formulas().stream(), Stream.of(formula)).toList());
            if (fits(more, "the formula of " + formula.name(), stored)) {
                kept = withField(more, formula.name(), named.field(formula.name()), stored);
            } else if (!stored.contains(formula.name())
                    && kept.formulas().stream().noneMatch(other -> other.name().equals(formula.name()))) {
                left = BriefEdits.without(left, formula.name());
            }
        }
        return left.withFields(kept.fields()).withFormulas(kept.formulas());
    }

    /** Its words may stand where its type or its quantity does not. */
    private Brief withField(Brief kept, String name, FieldOverride said, List<String> stored) {
        Brief all = kept.withField(name, any -> said);
        if (all.equals(kept) || fits(all, "how to read " + name, stored)) {
            return all;
        }
        return kept.withField(
                name,
                any -> FieldOverride.NONE
                        .withHidden(said.hidden())
                        .withGloss(none -> none.withLabel(said.gloss().label())
                                .withUnit(said.gloss().unit())));
    }

    private boolean fits(Brief brief, String what, List<String> stored) {
        Map<String, FieldOverride> own = new HashMap<>(source.overrides());
        own.keySet().retainAll(stored);
        own.replaceAll((name, said) -> said.withQuantity(any -> Quantity.Stated.NOTHING));
        try {
            ProfiledTable.of(
                    profile,
                    source.withConditions(List.of()).withBrief(BriefEdits.over(Brief.NONE.withFields(own), brief)),
                    List.of(),
                    monitor);
            return true;
        } catch (DataException | UsageException e) {
            notes.add(skipping(what, e));
            return false;
        }
    }
}

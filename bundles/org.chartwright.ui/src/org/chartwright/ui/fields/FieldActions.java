package org.chartwright.ui.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Aggregate;
import org.chartwright.data.Field;
import org.chartwright.data.FieldOverride;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formula;
import org.chartwright.data.Source;
import org.chartwright.data.brief.BriefEdits;
import org.chartwright.recommend.Reading;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.services.Subject;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;

/** What the user can do with one field. */
record FieldActions(Shell shell, Focus focus, Optional<Reading> reading, Field field) {
    private static final int MOST_PARTNERS = 40;

    private Subject subject() {
        return focus.subject();
    }

    void fill(IMenuManager menu) {
        int place = subject().picked().indexOf(field.name());
        FieldOverride said = subject().source().override(field.name());
        boolean gallery = subject().edits().isEmpty();
        Menus.item(
                        menu,
                        gallery ? "&Show in Every Chart" : "&Show in This Chart",
                        IAction.AS_CHECK_BOX,
                        place >= 0,
                        () -> subject().pick(field.name(), place < 0))
                .setEnabled(!field.hidden());
        if (gallery) {
            Menus.item(menu, "&More Important\tAlt+Up", () -> move(-1)).setEnabled(place > 0);
            Menus.item(menu, "&Less Important\tAlt+Down", () -> move(1))
                    .setEnabled(place >= 0 && place < subject().picked().size() - 1);
        }
        Menus.item(menu, "&Filter Rows…", this::filter);
        menu.add(new Separator());
        new GlossMenu(shell, field, said.gloss(), gloss -> change(override -> override.withGloss(any -> gloss)))
                .fill(menu);
        Menus.radios(
                Menus.submenu(menu, "&Type"),
                List.of(FieldType.values()),
                type -> Messages.label(Ids.of(type)),
                said.type().orElse(field.type()),
                type -> change(override -> override.withType(type)));
        Menus.radios(
                Menus.submenu(menu, "Rol&e"),
                Stream.of(Reading.Role.values())
                        .filter(role -> role.suits(field))
                        .toList(),
                role -> Messages.label(Ids.of(role)),
                reading.<Object>map(own -> own.role(field.name()).value()).orElse(""),
                role -> change(override -> override.withGloss(gloss -> gloss.withRole(Optional.of(Ids.of(role))))));
        reading.ifPresent(own -> ties(Menus.submenu(menu, "&Goes by Definition With"), own));
        if (field.type() == FieldType.QUANTITATIVE) {
            Menus.radios(
                    Menus.submenu(menu, "&Aggregate"),
                    Stream.of(Aggregate.values())
                            .filter(aggregate -> aggregate != Aggregate.LAST
                                    || field.quantity().time().isPresent())
                            .toList(),
                    aggregate -> Messages.label(Ids.of(aggregate)),
                    field.quantity().usual(),
                    aggregate -> change(override -> override.withAggregate(aggregate)));
            new QuantityMenu(focus.table(), field, change -> change(override -> override.withQuantity(change)))
                    .fill(Menus.submenu(menu, "&Quantity"));
        }
        Menus.item(menu, "&Order Levels…", this::order)
                .setEnabled(field.levels().size() > 1);
        Menus.item(
                menu,
                "&Hide",
                IAction.AS_CHECK_BOX,
                field.hidden(),
                () -> change(override -> override.withHidden(!field.hidden())));
        Menus.item(menu, "&Reset to Inferred", () -> change(override -> FieldOverride.NONE))
                .setEnabled(!said.equals(FieldOverride.NONE));
        menu.add(new Separator());
        Menus.item(menu, "&New Field…", () -> derive(shell, focus, Optional.empty()));
        field.formula().filter(subject().source().formulas()::contains).ifPresent(formula -> {
            Menus.item(menu, "Edit Form&ula…", () -> derive(shell, focus, Optional.of(formula)));
            Menus.item(menu, "&Delete Field", this::delete)
                    .setEnabled(subject().source().formulas().stream()
                            .noneMatch(other -> other.fields().contains(field.name())));
        });
    }

    /** No chart relates two fields that are ticked here. */
    private void ties(IMenuManager menu, Reading known) {
        Predicate<String> tied = other -> known.tie(field.name(), other).isPresent();
        focus.table().fields().stream()
                .map(Field::name)
                .filter(other -> !other.equals(field.name()))
                .sorted(Comparator.comparing(tied.negate()::test))
                .limit(MOST_PARTNERS)
                .forEach(other -> Menus.item(menu, Widgets.plain(other), IAction.AS_CHECK_BOX, tied.test(other), () -> {
                    Map<Set<String>, Boolean> ties =
                            new HashMap<>(subject().source().brief().ties());
                    ties.put(Set.of(field.name(), other), !tied.test(other));
                    subject().changeBrief(brief -> brief.withTies(ties));
                }));
    }

    void move(int steps) {
        List<String> names = new ArrayList<>(subject().request().fields());
        int from = names.indexOf(field.name());
        if (from >= 0 && from + steps >= 0 && from + steps < names.size()) {
            Collections.swap(names, from, from + steps);
            subject().steer(request -> request.withFields(names));
        }
    }

    private void change(UnaryOperator<FieldOverride> change) {
        subject().setSource(subject().source().withOverride(field.name(), change));
    }

    private void order() {
        List<Object> levels = field.scale().isEmpty() ? field.levels() : field.scale();
        Widgets.askLines(
                        shell,
                        "Order levels",
                        "The levels of " + field.name()
                                + ", one on each line, lowest first. You may add levels that no row has.",
                        levels.stream().map(field::format).collect(Collectors.joining("\n")))
                .ifPresent(text -> change(override -> override.withOrder(text.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList())));
    }

    void filter() {
        FilterDialog.edit(shell, focus, field.name());
    }

    /** Asks for a new field, or for a change to one. */
    static void derive(Shell shell, Focus focus, Optional<Formula> old) {
        new FormulaDialog(shell, focus.table(), old)
                .ask()
                .map(Source::withoutSecrets)
                .ifPresent(focus.subject()::setSource);
    }

    private void delete() {
        Source source = subject().source();
        subject()
                .setSource(source.withBrief(BriefEdits.without(source.brief(), field.name()))
                        .withConditions(source.conditions().stream()
                                .filter(condition -> !condition.field().equals(field.name()))
                                .toList()));
    }
}

package org.chartwright.ui.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.ui.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The list in which the user says what the table is about. */
final class TargetChoice {
    private static final int WIDTH = 150;

    private final Exploration exploration;
    private final Combo combo;
    private List<Optional<String>> targets = List.of();

    TargetChoice(Composite bar, Exploration exploration) {
        this.exploration = exploration;
        combo = Widgets.choice(bar, "About", List.of(), this::choose);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(combo);
    }

    private void choose(int index) {
        Optional<String> target = targets.get(index);
        exploration.steer(request -> request.withTarget(target));
    }

    void show() {
        List<String> names = exploration.loaded().get().stream()
                .flatMap(loaded -> loaded.table().fields().stream())
                .filter(field -> !field.hidden()
                        && field.distinct() > 1
                        && (field.type().isCategory() || field.type() == FieldType.QUANTITATIVE))
                .map(Field::name)
                .toList();
        List<Optional<String>> offered = Stream.concat(
                        Stream.of(Optional.<String>empty(), Optional.of(Request.NO_TARGET)),
                        names.stream().map(Optional::of))
                .toList();
        if (!offered.equals(targets)) {
            targets = offered;
            combo.setItems(Stream.concat(Stream.of("Best guess", "No one field"), names.stream())
                    .toArray(String[]::new));
        }
        combo.select(targets.indexOf(exploration.request().target()));
        combo.setToolTipText(exploration
                .gallery()
                .get()
                .flatMap(gallery -> gallery.ranking().reading())
                .flatMap(Reading::target)
                .map(guess -> Widgets.plain(guess.value().name() + ", since " + guess.reason()))
                .orElse(""));
    }
}

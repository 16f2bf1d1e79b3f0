package org.chartwright.ui.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.FieldType;
import org.chartwright.data.Formats;
import org.chartwright.recommend.Ranking;
import org.chartwright.recommend.Reading;
import org.chartwright.recommend.Request;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.chartwright.ui.services.Focus;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Delay;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IActionBars;

/**
 * The current table's fields as they were read. A tick picks one, and a drag takes one to a chart. They keep their
 * places.
 */
final class FieldsPanel {
    private static final int SKETCH = 2;
    private static final int MOST_TARGETS = 60;

    private final Services services;
    private final Link about;
    private final Table table;
    private final Label details;
    private final FiltersPanel filters;
    private final BackgroundJob job;
    private final FieldGroups groups = new FieldGroups();
    private Optional<Focus> focus = Optional.empty();
    private Optional<Reading> reading = Optional.empty();
    private Map<String, double[]> sketches = Map.of();
    private Object loadedFor = "";
    private int top;

    FieldsPanel(Composite parent, Services services, IActionBars bars) {
        this.services = services;
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite head = Widgets.grid(page, 2, 8, 6);
        about = Widgets.named(new Link(head, SWT.NONE), () -> "What the table is about");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, about.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(about);
        about.addListener(
                SWT.Selection, event -> focus.ifPresent(own -> Menus.dropDown(about, menu -> targets(menu, own))));
        Widgets.link(
                head,
                "New Field…",
                () -> focus.ifPresent(own -> FieldActions.derive(parent.getShell(), own, Optional.empty())));
        Composite holder = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
        table = Widgets.named(new Table(holder, SWT.CHECK | SWT.FULL_SELECTION | SWT.SINGLE), () -> "Fields");
        table.setHeaderVisible(true);
        TableColumnLayout columns = new TableColumnLayout();
        holder.setLayout(columns);
        column(columns, "Field", new ColumnWeightData(1, 110));
        column(columns, "Role", new ColumnPixelData(76));
        column(columns, "Shape", new ColumnPixelData(54));
        details = Widgets.paragraph(Widgets.grid(page, 1, 8, 4), "");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 4 * about.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(details);
        filters = new FiltersPanel(page, services);
        job = new BackgroundJob(parent.getDisplay(), problem -> {});
        page.addListener(SWT.Dispose, event -> job.drop());
        listen();
        tool(bars, "More important (Alt+Up)", "up", actions -> actions.move(-1));
        tool(bars, "Less important (Alt+Down)", "down", actions -> actions.move(1));
        tool(bars, "Filter rows by this field", "filter", FieldActions::filter);
        services.focus().listen(page, new Delay(page, 1, this::follow));
        follow();
    }

    private void listen() {
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                if (item.getData() instanceof FieldGroups.Heading heading) {
                    groups.toggle(heading);
                    Widgets.later(table, this::show);
                } else if (item.getData() instanceof Field field) {
                    focus.ifPresent(own -> own.subject().pick(field.name(), item.getChecked()));
                }
            }
            describe();
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.ALT && (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN)) {
                selected().ifPresent(actions -> actions.move(event.keyCode == SWT.ARROW_UP ? -1 : 1));
            }
        });
        table.addListener(SWT.PaintItem, this::paintSketch);
        Menus.context(table, menu -> selected().ifPresent(actions -> actions.fill(menu)));
        FieldDrag.from(table, () -> selected().map(actions -> actions.field().name()));
    }

    private void targets(IMenuManager menu, Focus own) {
        Stream<String> names = own.table().fields().stream()
                .filter(field -> !field.hidden()
                        && field.distinct() > 1
                        && (field.type().isCategory() || field.type() == FieldType.QUANTITATIVE))
                .map(Field::name)
                .limit(MOST_TARGETS);
        Menus.radios(
                menu,
                Stream.concat(
                                Stream.of(Optional.<String>empty(), Optional.of(Request.NO_TARGET)),
                                names.map(Optional::of))
                        .toList(),
                target -> target.map(name -> name.isEmpty() ? "No one field" : name)
                        .orElse("Best guess"),
                own.subject().source().brief().target(),
                target -> own.subject().changeBrief(brief -> brief.withTarget(target)));
    }

    private void column(TableColumnLayout layout, String title, ColumnLayoutData width) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        layout.setColumnData(column, width);
    }

    private void tool(IActionBars bars, String name, String icon, Consumer<FieldActions> run) {
        IAction action = Menus.action(
                name,
                IAction.AS_PUSH_BUTTON,
                () -> selected().ifPresentOrElse(run, () -> services.status("Select a field first.")));
        action.setImageDescriptor(Services.icon(icon));
        bars.getToolBarManager().add(action);
    }

    void setFocus() {
        table.setFocus();
    }

    private Optional<FieldActions> selected() {
        return Stream.of(table.getSelection())
                .filter(item -> item.getData() instanceof Field)
                .findFirst()
                .flatMap(item ->
                        focus.map(own -> new FieldActions(table.getShell(), own, reading, (Field) item.getData())));
    }

    /** A gallery brings its reading once it has been ranked. A chart's is made here. */
    private void follow() {
        Optional<Focus> before = focus;
        focus = services.focus().get();
        if (!focus.map(Focus::table).equals(before.map(Focus::table))) {
            reading = Optional.empty();
            sketches = Map.of();
        }
        focus.ifPresent(own -> {
            Optional<Reading> ranked = own.ranking().flatMap(Ranking::reading);
            reading = ranked.or(() -> reading);
            boolean reads = ranked.isEmpty()
                    && (own.chart().isPresent() || own.subject().edits().isPresent());
            Object key = List.of(own.table(), reads ? own.request() : "");
            if (!key.equals(loadedFor)) {
                loadedFor = key;
                job.run(
                        "",
                        monitor -> Map.entry(
                                Sketches.of(own.table(), monitor),
                                Optional.of(own)
                                        .filter(any -> reads)
                                        .map(any -> services.toolkit()
                                                .recommender()
                                                .read(own.table(), own.request(), monitor))),
                        found -> {
                            sketches = found.getKey();
                            reading = found.getValue().or(() -> reading);
                            show();
                        });
            }
        });
        if (focus.isEmpty()) {
            job.drop();
            loadedFor = "";
        }
        show();
    }

    private void show() {
        List<String> picked = focus.map(own -> own.subject().picked()).orElse(List.of());
        boolean ranked =
                picked.size() > 1 && focus.flatMap(own -> own.subject().edits()).isEmpty();
        List<Object> fields = focus.map(own -> groups.lines(own.table())).orElse(List.of());
        boolean wasEmpty = table.getItemCount() == 0;
        top = wasEmpty ? top : table.getTopIndex();
        table.setItemCount(fields.size());
        for (int i = 0; i < fields.size(); i++) {
            TableItem item = table.getItem(i);
            item.setData(fields.get(i));
            item.setGrayed(fields.get(i) instanceof FieldGroups.Heading);
            item.setBackground(
                    item.getGrayed() ? Pictures.colour(services.theme().get().grid()) : null);
            if (fields.get(i) instanceof FieldGroups.Heading heading) {
                item.setChecked(heading.open());
                item.setText(new String[] {heading.table(), "", ""});
                item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
                item.setForeground(null);
            } else if (fields.get(i) instanceof Field field) {
                fill(item, field, picked.indexOf(field.name()), ranked);
            }
        }
        // It is empty for a moment while a new editor opens its table.
        if (wasEmpty && top > 0 && top < fields.size()) {
            table.setTopIndex(top);
        }
        table.redraw();
        about.setText(
                focus.isEmpty()
                        ? ""
                        : "About: "
                                + Widgets.anchor(
                                        "",
                                        reading.map(own -> own.target()
                                                                .map(guess -> guess.value()
                                                                        .name())
                                                                .orElse("no one field"))
                                                        .orElse("…")
                                                + " ▾"));
        describe();
        filters.show(focus);
    }

    /** @param place among the picked fields, from 0; -1 if it is not picked */
    private void fill(TableItem item, Field field, int place, boolean ranked) {
        Focus own = focus.orElseThrow();
        String name = FieldGroups.name(field, own.table());
        item.setChecked(place >= 0);
        item.setText(new String[] {
            own.subject()
                            .source()
                            .override(field.name())
                            .gloss()
                            .label()
                            .map(label -> label + " (" + name + ")")
                            .orElse(name)
                    + (ranked && place >= 0 ? "  (" + (place + 1) + ")" : ""),
            field.hidden()
                    ? "hidden"
                    : isTarget(field)
                            ? "target"
                            : reading.map(read -> Ids.of(read.role(field.name()).value())
                                            .replace("calendar-part", "calendar"))
                                    .orElse(""),
            ""
        });
        item.setFont(isTarget(field) ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
        item.setForeground(
                field.hidden() ? Pictures.colour(services.theme().get().context()) : null);
    }

    private boolean isTarget(Field field) {
        return reading.flatMap(Reading::target)
                .filter(guess -> guess.value().name().equals(field.name()))
                .isPresent();
    }

    /** Says why the selected field was read as it was, or else what a tick does. */
    private void describe() {
        String text = selected()
                .map(FieldActions::field)
                .map(field -> Stream.of(
                                reading.stream()
                                        .map(own -> isTarget(field)
                                                ? "The target, since "
                                                        + own.target()
                                                                .orElseThrow()
                                                                .reason() + "."
                                                : Messages.label(Ids.of(own.role(field.name())
                                                                .value())) + ", since "
                                                        + own.role(field.name()).reason() + "."),
                                reading.stream()
                                        .map(own -> own.ties().stream()
                                                .filter(tie -> List.of(tie.first(), tie.second())
                                                        .contains(field.name()))
                                                .map(tie ->
                                                        tie.first().equals(field.name()) ? tie.second() : tie.first())
                                                .distinct()
                                                .toList())
                                        .filter(others -> !others.isEmpty())
                                        .map(others -> "Goes by definition with " + Formats.list(others) + "."),
                                Stream.of(Messages.label(Ids.of(field.type())) + "; " + Formats.number(field.distinct())
                                        + " different, " + Formats.number(field.missing()) + " missing. "
                                        + field.summary()))
                        .flatMap(each -> each)
                        .collect(Collectors.joining(" ")))
                .orElse(focus.map(own -> (own.subject().edits().isEmpty()
                                        ? "Tick the fields that every chart must show."
                                        : "Tick a field, or drag it to the chart.")
                                + " Right-click one to filter by it, or to change its name, type, role or ties.")
                        .orElse("Open a table, or select a chart, to see its fields."));
        details.setText(Widgets.plain(text));
        details.setToolTipText(Widgets.tooltip(text));
    }

    private void paintSketch(Event event) {
        if (event.index == SKETCH && event.item.getData() instanceof Field field) {
            double[] heights = sketches.getOrDefault(field.name(), new double[0]);
            int room = table.getItemHeight() - 9;
            event.gc.setBackground(
                    Pictures.colour(Theme.DARK.hue(List.of(table.getSelection()).contains(event.item) ? 5 : 0)));
            int step = Math.min(8, 48 / Math.max(1, heights.length));
            for (int i = 0; i < heights.length; i++) {
                int height = (int) Math.ceil(heights[i] * room);
                event.gc.fillRectangle(event.x + 1 + i * step, event.y + 3 + room - height, step - 1, height);
            }
        }
    }
}

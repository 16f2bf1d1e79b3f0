package org.chartwright.ui.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.data.Column;
import org.chartwright.data.Formats;
import org.chartwright.data.Table;
import org.chartwright.data.model.DataModel;
import org.chartwright.scene.Theme;
import org.chartwright.ui.paint.Pictures;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.Subject;
import org.chartwright.ui.support.Menus;
import org.chartwright.ui.support.Widgets;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editparts.FreeformGraphicalRootEditPart;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * The tables of a gallery's source with their links. Each edit gives the gallery another source, and so is undone
 * there.
 */
public final class TablesDiagram {
    /** The name of its canvas, before what is selected. */
    public static final String NAME = "Tables and links";

    private static final int MOST_HEIGHT = 250;

    private final Services services;
    private final Subject subject;
    private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final Composite panel;
    private final LocalResourceManager fonts;
    private final Control canvas;
    private final org.eclipse.swt.widgets.Link title;
    private final org.eclipse.swt.widgets.Link actions;
    private DataModel model = DataModel.NONE;
    private Placement placement = new Placement(model);
    private boolean folded;

    public TablesDiagram(Composite parent, Services services, Subject subject) {
        this.services = services;
        this.subject = subject;
        panel = Widgets.grid(parent, 2, 10, 2);
        fonts = new LocalResourceManager(JFaceResources.getResources(), panel);
        title = Widgets.named(new org.eclipse.swt.widgets.Link(panel, SWT.NONE), () -> "Show or hide the tables");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, title.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(title);
        title.addListener(SWT.Selection, event -> {
            folded = !folded;
            describe();
        });
        actions = Widgets.named(new org.eclipse.swt.widgets.Link(panel, SWT.NONE), () -> "Edit the links");
        GridDataFactory.swtDefaults().applyTo(actions);
        actions.addListener(
                SWT.Selection,
                event -> Widgets.later(
                        panel,
                        () -> Optional.ofNullable(commands().get(event.text)).ifPresent(Runnable::run)));
        // GEF 3.2's accessible parts need a class that JFace no longer has, so the canvas speaks for its selection.
        canvas = Widgets.named(
                viewer.createControl(panel),
                () -> NAME + selected().map(own -> ": " + caption(own)).orElse(""));
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(100, 0).applyTo(canvas);
        new EditDomain().addViewer(viewer);
        viewer.setRootEditPart(new FreeformGraphicalRootEditPart());
        viewer.setEditPartFactory((context, item) -> item instanceof DataModel.Member table
                ? new TablePart(this, table)
                : item instanceof DataModel.Connection link ? new LinkPart(this, link) : new Surface());
        viewer.addSelectionChangedListener(event -> describe());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setToolTipText(Optional.ofNullable(viewer.findObjectAt(new Point(event.x, event.y)))
                        .map(EditPart::getModel)
                        .map(item -> Widgets.tooltip(caption(item)))
                        .orElse("")));
        Menus.context(canvas, menu -> commands().forEach((label, run) -> Menus.item(menu, label, run)));
        services.theme().listen(panel, () -> draw(model));
        draw(model);
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    DataModel model() {
        return model;
    }

    Placement placement() {
        return placement;
    }

    org.eclipse.swt.graphics.Font smallFont() {
        return fonts.create(JFaceResources.getDefaultFontDescriptor().increaseHeight(-2));
    }

    Theme theme() {
        return services.theme().get();
    }

    /** It takes no room unless there are several tables. */
    public void show(Table table) {
        if (!DataModel.of(table).equals(model)) {
            draw(DataModel.of(table));
        }
    }

    private void draw(DataModel shown) {
        viewer.deselectAll();
        model = shown;
        placement = new Placement(shown);
        canvas.setBackground(Pictures.colour(theme().background()));
        viewer.setContents(new Surface());
        ((GridData) canvas.getLayoutData()).heightHint = Math.min(MOST_HEIGHT, placement.height() + Placement.MARGIN);
        describe();
    }

    private void describe() {
        long links = model.followed().size();
        title.setText(Widgets.anchor(
                        "fold",
                        Formats.count(model.tables().size(), "table") + ", " + Formats.count(links, "link")
                                + (folded ? " ▸" : " ▾"))
                + selected()
                        .filter(any -> !folded)
                        .map(item -> "    " + Widgets.plain(caption(item)).replace('<', '‹'))
                        .orElse(""));
        actions.setText(
                folded
                        ? ""
                        : commands().keySet().stream()
                                .map(label -> Widgets.anchor(label, label))
                                .collect(Collectors.joining("    ")));
        Widgets.show(canvas, !folded);
        Widgets.show(panel, model.tables().size() > 1);
        panel.getParent().layout(true, true);
    }

    private static String caption(@Nullable Object item) {
        return item instanceof DataModel.Connection link
                ? LinkPart.caption(link)
                : item instanceof DataModel.Member table
                        ? table.name() + ": " + TablePart.caption(table) + ". "
                                + table.columns().stream()
                                        .limit(12)
                                        .map(Column::name)
                                        .collect(Collectors.joining(", "))
                                + (table.columns().size() > 12 ? ", …" : "")
                        : "";
    }

    private Optional<Object> selected() {
        return ((List<?>) viewer.getSelectedEditParts())
                .stream().findFirst().map(part -> EditPart.class.cast(part).getModel());
    }

    /** What can be done with the selection, by its label. The first is what Enter does. */
    private Map<String, Runnable> commands() {
        Map<String, Runnable> commands = new LinkedHashMap<>();
        LinkEdits edits = new LinkEdits(subject.source(), model);
        Object item = selected().orElse("");
        if (item instanceof DataModel.Connection link) {
            commands.put(
                    link.followed() ? "Remove Link" : "Follow Link",
                    () -> subject.setSource(link.followed() ? edits.removing(link.link()) : edits.adding(link.link())));
        } else if (item instanceof DataModel.Member table && table.use() != DataModel.Use.MAIN && table.rows() > 0) {
            commands.put("Make Main", () -> subject.setSource(edits.startingFrom(table)));
        }
        commands.put("Add Link…", this::addLink);
        if (edits.isEdited()) {
            commands.put("Find Links Again", () -> subject.setSource(edits.guessed()));
        }
        return commands;
    }

    private List<DataModel.Member> filled() {
        return model.tables().stream().filter(table -> table.rows() > 0).toList();
    }

    private void addLink() {
        DataModel.Member main = model.main().orElseThrow();
        ask(
                main,
                Stream.concat(
                                selected().filter(filled()::contains).map(DataModel.Member.class::cast).stream(),
                                filled().stream()
                                        .sorted(Comparator.comparing(DataModel.Member::use)
                                                .reversed()))
                        .filter(table -> table != main)
                        .findFirst()
                        .orElse(main));
    }

    /** After the drag that asks for it has ended. */
    void askLater(DataModel.Member from, DataModel.Member to) {
        if (from.rows() > 0 && to.rows() > 0) {
            Widgets.later(panel, () -> ask(from, to));
        }
    }

    private void ask(DataModel.Member from, DataModel.Member to) {
        LinkDialog.ask(panel.getShell(), filled(), from, to)
                .ifPresent(link -> subject.setSource(new LinkEdits(subject.source(), model).adding(link)));
    }

    /** The arrow keys go through each table and then the links that start there. */
    private void key(Event event) {
        List<Object> items = new ArrayList<>();
        for (String name : placement.order()) {
            model.tables().stream().filter(table -> table.name().equals(name)).forEach(items::add);
            model.links().stream()
                    .filter(link -> link.link().table().equals(name))
                    .forEach(items::add);
        }
        int at = selected().map(items::indexOf).orElse(-1);
        switch (event.keyCode) {
            case SWT.ARROW_RIGHT, SWT.ARROW_DOWN -> select(items.get((at + 1) % items.size()));
            case SWT.ARROW_LEFT, SWT.ARROW_UP -> select(items.get((at <= 0 ? items.size() : at) - 1));
            case SWT.CR, SWT.KEYPAD_CR -> commands().values().iterator().next().run();
            case SWT.DEL, SWT.BS ->
                Optional.ofNullable(commands().get("Remove Link")).ifPresent(Runnable::run);
            default -> {
                if (event.keyCode == SWT.INSERT || event.character == '+') {
                    addLink();
                }
            }
        }
    }

    private void select(Object item) {
        EditPart part = (EditPart) viewer.getEditPartRegistry().get(item);
        if (part != null) {
            viewer.select(part);
            viewer.reveal(part);
        }
    }

    /** What the boxes lie on. */
    @NonNullByDefault({})
    private final class Surface extends AbstractGraphicalEditPart {
        @Override
        protected IFigure createFigure() {
            IFigure layer = new FreeformLayer();
            layer.setLayoutManager(new FreeformLayout());
            return layer;
        }

        @Override
        protected List<DataModel.Member> getModelChildren() {
            return model.tables();
        }

        @Override
        protected void createEditPolicies() {
            // The boxes keep the places that their links give them.
        }
    }
}

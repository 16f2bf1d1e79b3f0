package org.chartwright.ui.board;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chartwright.board.Logos;
import org.chartwright.board.Setup;
import org.chartwright.chart.Exporters;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.scene.Rgb;
import org.chartwright.ui.chart.OptionFiles;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks for a board's font, colours and logo, and for the files that its exports take. */
final class ThemeDialog extends Dialog {
    private static final int WIDTH = 380;

    private final Setup before;
    private final List<Exporters.FileOption> files;
    private Supplier<Setup> typed;
    private Setup answer;

    ThemeDialog(Services services, Setup before) {
        super(services.shell());
        this.before = before;
        files = services.toolkit().exporters().files();
        answer = before;
        typed = () -> before;
    }

    Optional<Setup> ask() {
        return open() == OK ? Optional.of(answer) : Optional.empty();
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Theme");
        Composite area = (Composite) super.createDialogArea(parent);
        Composite grid = Widgets.grid(area, 3, 0, 0);
        new Label(grid, SWT.NONE).setText("&Font");
        Combo font = Widgets.named(new Combo(grid, SWT.DROP_DOWN), () -> "Font");
        font.setItems(Stream.concat(
                        Stream.of(""),
                        Stream.of(parent.getDisplay().getFontList(null, true))
                                .map(FontData::getName)
                                .distinct()
                                .sorted())
                .toArray(String[]::new));
        font.setText(before.brand().font());
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(font);
        new Label(grid, SWT.NONE);
        Text palette = Widgets.box(grid, "&Colours", "#1B4965, #F4A261, South=#E76F51");
        palette.setText(before.brand().palette());
        Widgets.button(
                grid,
                "&Add…",
                () -> Optional.ofNullable(new ColorDialog(getShell()).open())
                        .ifPresent(colour -> palette.append((palette.getText().isBlank() ? "" : ", ")
                                + new Rgb(colour.red << 16 | colour.green << 8 | colour.blue).hex())));
        Supplier<Optional<Path>> logo = file(
                grid,
                "logo",
                "A PNG or JPEG picture for the foot of each page",
                Logos.EXTENSIONS,
                before.brand().logo());
        Map<String, Supplier<Optional<Path>>> named = new HashMap<>();
        files.forEach(file -> named.put(
                file.name(),
                file(
                        grid,
                        file.name(),
                        file.description(),
                        file.extensions(),
                        Optional.ofNullable(before.exports().get(file.name())))));
        new Label(area, SWT.NONE)
                .setText("The colours are used in their order, and a category keeps its colour on every card.");
        typed = () -> {
            Map<String, Path> exports = new HashMap<>(before.exports());
            named.forEach((name, file) ->
                    file.get().ifPresentOrElse(path -> exports.put(name, path), () -> exports.remove(name)));
            return new Setup(
                    before.pages(),
                    before.filters(),
                    new Setup.Brand(font.getText().strip(), palette.getText().strip(), logo.get()),
                    exports);
        };
        return area;
    }

    private Supplier<Optional<Path>> file(
            Composite grid, String name, String hint, List<String> extensions, Optional<Path> now) {
        Text text = Widgets.box(grid, "&" + Formats.capitalise(name), hint);
        text.setText(now.map(Path::toString).orElse(""));
        Widgets.button(
                grid,
                "Browse…",
                () -> OptionFiles.choose(getShell(), name, extensions).ifPresent(text::setText));
        return () -> Optional.of(text.getText().strip())
                .filter(path -> !path.isEmpty())
                .map(path -> Path.of(path).toAbsolutePath().normalize());
    }

    @Override
    protected void okPressed() {
        try {
            answer = typed.get();
            answer.brand().check();
            super.okPressed();
        } catch (DataException | UsageException | InvalidPathException e) {
            MessageDialog.openError(getShell(), "Theme", Widgets.plain(String.valueOf(e.getMessage())));
        }
    }
}

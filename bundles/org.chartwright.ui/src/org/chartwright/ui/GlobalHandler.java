package org.chartwright.ui;

import java.util.Optional;
import org.chartwright.ui.data.ImportDialog;
import org.chartwright.ui.data.PastedTables;
import org.chartwright.ui.services.Commands;
import org.chartwright.ui.services.Editors;
import org.chartwright.ui.services.Input;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.start.ManualEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that need no editor. */
public final class GlobalHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Services services = Services.of(HandlerUtil.getActiveWorkbenchWindow(event));
        Editors editors = services.editors();
        switch (event.getCommand().getId().substring(Commands.PREFIX.length())) {
            case "open" -> editors.choose().forEach(editors::open);
            case "openWith" ->
                editors.choose()
                        .forEach(source -> ImportDialog.ask(services, source).ifPresent(editors::open));
            case "openFolder" -> editors.chooseFolder("Open a folder of tables").ifPresent(editors::open);
            case "openTogether" -> editors.openTogether(editors.choose("Open several files as one table"));
            case "compare" -> editors.chooseVersions();
            case "openDatabase" -> ImportDialog.askDatabase(services).ifPresent(editors::open);
            case "newBoard" -> editors.open(Input.board(Optional.empty()));
            case "pasteTable" -> PastedTables.open(services);
            case "reopenChart" -> editors.reopenChart();
            case "manual" -> editors.open(Input.manual());
            case "keys" -> ((ManualEditor) editors.open(Input.manual())).turnTo(ManualEditor.KEYS);
            case "dark" -> services.switchTheme();
            default -> editors.open(Input.start());
        }
        return null;
    }
}

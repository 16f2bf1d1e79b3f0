package org.chartwright.ui;

import java.util.Optional;
import org.chartwright.ui.table.ImportDialog;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands that need no editor. */
public final class GlobalHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        Studio studio = Studio.of(HandlerUtil.getActiveWorkbenchWindow(event));
        Editors editors = studio.editors();
        switch (event.getCommand().getId().substring(Commands.PREFIX.length())) {
            case "open" -> editors.choose().forEach(editors::open);
            case "openWith" ->
                editors.choose()
                        .forEach(source -> ImportDialog.ask(studio, source).ifPresent(editors::open));
            case "openDatabase" -> ImportDialog.askDatabase(studio).ifPresent(editors::open);
            case "newBoard" -> editors.open(Input.board(Optional.empty()));
            case "dark" -> studio.switchTheme();
            default -> editors.open(Input.start());
        }
        return null;
    }
}

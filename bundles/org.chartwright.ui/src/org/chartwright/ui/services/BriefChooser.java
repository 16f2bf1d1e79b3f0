package org.chartwright.ui.services;

import java.nio.file.Path;
import java.util.Optional;
import org.chartwright.data.Source;
import org.chartwright.data.brief.BriefFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for a brief's file, to read or to write. It starts at the one that would be followed beside the table. */
public final class BriefChooser {
    private BriefChooser() {}

    public static Optional<Path> choose(Shell shell, Source table, boolean saving) {
        FileDialog dialog = new FileDialog(shell, saving ? SWT.SAVE : SWT.OPEN);
        dialog.setText(saving ? "Save Brief" : "Load Brief");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*.json"});
        Path usual = BriefFile.beside(
                table.isFile() ? table.path() : Path.of("table").toAbsolutePath());
        dialog.setFilterPath(String.valueOf(usual.getParent()));
        dialog.setFileName(String.valueOf(usual.getFileName()));
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}

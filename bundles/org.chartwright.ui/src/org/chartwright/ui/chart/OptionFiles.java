package org.chartwright.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks for the file that an option names. */
public final class OptionFiles {
    private OptionFiles() {}

    public static Optional<String> choose(Shell shell, String name, List<String> extensions) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText("Choose a file for the " + name);
        String patterns = extensions.stream().map(extension -> "*." + extension).collect(Collectors.joining(";"));
        dialog.setFilterNames(new String[] {patterns.replace(";", ", "), "All files"});
        dialog.setFilterExtensions(new String[] {patterns, "*"});
        return Optional.ofNullable(dialog.open());
    }
}

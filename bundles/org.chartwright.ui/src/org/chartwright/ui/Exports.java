package org.chartwright.ui;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Report;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Writes and copies charts through the installed exporters. */
public final class Exports {
    private static final double PIXEL_SCALE = 2;

    private final Studio studio;

    public Exports(Studio studio) {
        this.studio = studio;
    }

    void export(Shown chart) {
        choose(chart.title(), false).ifPresent(file -> write(file, monitor -> report(chart, monitor)));
    }

    public Report report(Shown chart, IProgressMonitor monitor) {
        return Report.of(
                studio.toolkit().draw(chart.table(), chart.spec(), chart.size(), monitor), chart.table(), PIXEL_SCALE);
    }

    /** Asks for a file of a format that holds one chart, or several. */
    public Optional<Path> choose(String title, boolean several) {
        List<Exporters.Format> formats = studio.toolkit().exporters().all().stream()
                .filter(format -> !several || format.multiple())
                .sorted(Comparator.comparing(format -> !format.mediaType().startsWith("image/")))
                .toList();
        Map<String, String> kinds = new LinkedHashMap<>();
        formats.forEach(format -> kinds.put(format.extensions().get(0), format.name()));
        return chooseFile(studio.shell(), "Export", title, kinds);
    }

    /** Asks for a file to write. The kinds are names by extension; a name without one gets the chosen kind's. */
    public static Optional<Path> chooseFile(Shell shell, String action, String title, Map<String, String> kinds) {
        List<String> extensions = List.copyOf(kinds.keySet());
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(action);
        dialog.setOverwrite(true);
        dialog.setFilterNames(extensions.stream()
                .map(extension -> kinds.get(extension) + " (." + extension + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(
                extensions.stream().map(extension -> "*." + extension).toArray(String[]::new));
        String plain = title.replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
        dialog.setFileName(plain.substring(0, Math.min(plain.length(), 60)));
        String chosen = extensions.isEmpty() ? null : dialog.open();
        if (chosen == null
                || extensions.stream()
                        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog asked about overwriting the name as typed, not this one.
        Path file = Path.of(chosen + "." + extensions.get(Math.max(0, dialog.getFilterIndex())));
        return Optional.of(file)
                .filter(named -> !Files.exists(named)
                        || MessageDialog.openQuestion(shell, action, named.getFileName() + " exists. Replace it?"));
    }

    /** Writes the report in the background. */
    public void write(Path file, Function<IProgressMonitor, Report> report) {
        job().run(
                        "Exporting " + file.getFileName(),
                        monitor -> {
                            Report made = report.apply(monitor);
                            made.tables().forEach(table -> table.source().refuseToOverwrite(file));
                            AtomicFile.write(
                                    file,
                                    studio.toolkit()
                                            .exporters()
                                            .forFile(file.toString())
                                            .export(made));
                            return file;
                        },
                        written -> studio.status("Wrote " + written));
    }

    void copyPicture(Shown chart) {
        copy(chart, "image/png", ImageTransfer.getInstance(), bytes -> new ImageData(new ByteArrayInputStream(bytes)));
    }

    void copyText(Shown chart) {
        copy(chart, "image/svg+xml", TextTransfer.getInstance(), bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    private void copy(Shown chart, String mediaType, Transfer transfer, Function<byte[], Object> convert) {
        Exporters.Format format = studio.toolkit().exporters().all().stream()
                .filter(each -> each.mediaType().equals(mediaType))
                .findFirst()
                .orElseThrow(() -> new UsageException("No installed exporter writes " + mediaType + "."));
        job().run("Copying", monitor -> convert.apply(format.export(report(chart, monitor))), content -> {
            Clipboard clipboard = new Clipboard(studio.display());
            clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
            clipboard.dispose();
            studio.status("Copied as " + format.name() + ".");
        });
    }

    private Latest job() {
        return new Latest(
                studio.display(), message -> studio.fail("The export did not work", new DataException(message)));
    }
}

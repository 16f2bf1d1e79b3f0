package org.chartwright.ui.services;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chartwright.board.BoardReport;
import org.chartwright.chart.Exporters;
import org.chartwright.chart.Report;
import org.chartwright.chart.Tabulation;
import org.chartwright.core.AtomicFile;
import org.chartwright.core.DataException;
import org.chartwright.core.UsageException;
import org.chartwright.data.Formats;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Messages;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Writes and copies charts through the installed exporters. */
public final class Exports {
    private static final double PIXEL_SCALE = 2;

    private final Services services;

    public Exports(Services services) {
        this.services = services;
    }

    void export(ShownChart chart) {
        choose(chart.title(), false).ifPresent(file -> write(file, monitor -> report(chart, monitor)));
    }

    public Report report(ShownChart chart, IProgressMonitor monitor) {
        return Report.of(
                services.toolkit().draw(chart.table(), chart.spec(), chart.size(), monitor),
                chart.table(),
                PIXEL_SCALE);
    }

    /** Asks for a format, and then for a file of it. */
    public Optional<Path> choose(String title, boolean board) {
        List<Exporters.Format> formats = services.toolkit().exporters().all().stream()
                .filter(format -> !board || format.multiple() || format.arranges())
                .sorted(Comparator.comparing(
                        format -> format.mediaType().equals(board ? "application/pdf" : "image/png")
                                ? 0
                                : format.mediaType().startsWith("image/") ? 1 : 2))
                .toList();
        // GTK's own list of file types does not tell which one was chosen.
        return new FormatDialog(services.shell(), formats)
                .ask()
                .flatMap(format -> chooseFile(services.shell(), "Export", title, format.extensions(), format.name()));
    }

    /** Asks for a file of one kind to write. A name without one of its extensions gets the first. */
    public static Optional<Path> chooseFile(
            Shell shell, String action, String title, List<String> extensions, String kind) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(action);
        dialog.setOverwrite(true);
        dialog.setFilterNames(new String[] {kind});
        dialog.setFilterExtensions(new String[] {"*." + extensions.get(0)});
        String plain = title.replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
        dialog.setFileName(plain.substring(0, Math.min(plain.length(), 60)) + "." + extensions.get(0));
        String chosen = dialog.open();
        if (chosen == null
                || extensions.stream()
                        .anyMatch(extension -> chosen.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        // The dialog asked about overwriting the name as typed, not this one.
        return Optional.of(Path.of(chosen + "." + extensions.get(0)))
                .filter(named -> !Files.exists(named)
                        || MessageDialog.openQuestion(
                                shell, action, Widgets.plain(named.getFileName() + " exists. Replace it?")));
    }

    /** Writes the report in the background. */
    public void write(Path file, Function<IProgressMonitor, Report> report) {
        writeBoard(file, report.andThen(made -> new BoardReport(made, List.of(), List.of())));
    }

    /** The same, and then tells what it lacks. */
    public void writeBoard(Path file, Function<IProgressMonitor, BoardReport> report) {
        job().run(
                        "Exporting " + file.getFileName(),
                        monitor -> {
                            BoardReport made = report.apply(monitor);
                            made.report()
                                    .tables()
                                    .forEach(table -> table.source().refuseToOverwrite(file));
                            AtomicFile.write(
                                    file,
                                    services.toolkit()
                                            .exporters()
                                            .forFile(file.toString())
                                            .export(made.report()));
                            return made;
                        },
                        made -> services.status("Wrote " + file
                                + (made.problems().isEmpty()
                                        ? made.warnings().stream()
                                                .findFirst()
                                                .map(warning -> ". " + warning)
                                                .orElse("")
                                        : ", which lacks "
                                                + Formats.count(made.problems().size(), "card") + ". "
                                                + Messages.plain(made.problems().get(0)))));
    }

    /** With tabs between, which a spreadsheet pastes into its cells. */
    void copyNumbers(ShownChart chart) {
        job().run(
                        "Copying",
                        monitor -> report(chart, monitor).first().numbers().lines().stream()
                                .map(line -> line.cells().stream()
                                        .map(Exports::pasted)
                                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                                .collect(Collectors.joining()),
                        text -> {
                            Widgets.copy(services.display(), text, TextTransfer.getInstance());
                            services.status("Copied the numbers.");
                        });
    }

    /** A spreadsheet reads pasted numbers in the user's own notation. */
    private static String pasted(Tabulation.Cell cell) {
        if (cell.value() instanceof Double number) {
            return Formats.plain(number)
                    .replace('.', java.text.DecimalFormatSymbols.getInstance().getDecimalSeparator());
        }
        String text = cell.value() instanceof LocalDateTime time
                ? time.toString()
                        .replace("T00:00", time.toLocalTime().equals(java.time.LocalTime.MIDNIGHT) ? "" : " 00:00")
                        .replace('T', ' ')
                : Formats.inert(cell.value().toString());
        return text.matches("(?s).*[\t\r\n\"].*") ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    void copyPicture(ShownChart chart) {
        copy(chart, "image/png", ImageTransfer.getInstance(), bytes -> new ImageData(new ByteArrayInputStream(bytes)));
    }

    void copyText(ShownChart chart) {
        copy(chart, "image/svg+xml", TextTransfer.getInstance(), bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    private void copy(ShownChart chart, String mediaType, Transfer transfer, Function<byte[], Object> convert) {
        Exporters.Format format = services.toolkit().exporters().all().stream()
                .filter(each -> each.mediaType().equals(mediaType))
                .findFirst()
                .orElseThrow(() -> new UsageException("No installed exporter writes " + mediaType + "."));
        job().run("Copying", monitor -> convert.apply(format.export(report(chart, monitor))), content -> {
            Widgets.copy(services.display(), content, transfer);
            services.status("Copied as " + format.name() + ".");
        });
    }

    private BackgroundJob job() {
        return new BackgroundJob(
                services.display(), message -> services.fail("The export did not work", new DataException(message)));
    }
}

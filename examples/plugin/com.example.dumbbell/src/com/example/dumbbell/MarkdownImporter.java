package com.example.dumbbell;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.chartwright.data.Importer;
import org.chartwright.data.Source;
import org.chartwright.data.Store;
import org.chartwright.data.clean.Rows;
import org.chartwright.data.clean.Sheets;
import org.chartwright.data.clean.TextFile;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads the first table of a Markdown file whose rows start with a pipe. */
public final class MarkdownImporter implements Importer {
    @Override
    public Store open(Source source, IProgressMonitor monitor) {
        return Sheets.load(source, (file, rows) -> read(source, file, rows), monitor);
    }

    private static void read(Source source, Path file, Rows rows) throws IOException {
        try (BufferedReader in = new BufferedReader(TextFile.of(source, file).open())) {
            boolean inTable = false;
            long number = 1;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String row = line.strip();
                if (inTable && !row.startsWith("|")) {
                    return;
                }
                inTable = row.startsWith("|");
                if (inTable && !row.matches("[|: -]+")) {
                    rows.add(
                            number++,
                            Arrays.stream(row.substring(1).split("(?<!\\\\)\\|"))
                                    .map(cell -> cell.replace("\\|", "|"))
                                    .toList());
                }
            }
        }
    }
}

package com.example.dumbbell.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.chartwright.chart.Caveat;
import org.chartwright.chart.Idioms;
import org.chartwright.contract.IdiomContract;
import org.chartwright.core.Extensions;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.recommend.Recommendation;
import org.chartwright.recommend.Recommender;
import org.chartwright.recommend.Request;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class DumbbellTest {
    @TestFactory
    Stream<DynamicTest> keepsTheContract() {
        return IdiomContract.tests("dumbbell");
    }

    @Test
    void findsASteadyGap(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("Job,Shift,Pay\n");
        for (int job = 0; job < 12; job++) {
            text.append("Job %d,Day,%d.5\nJob %d,Night,%d.5\n".formatted(job, 20 + job, job, 24 + job));
        }
        Path file = Files.writeString(folder.resolve("pay.csv"), text);
        Extensions extensions = Extensions.installed();
        try (Table table = new Importers(extensions).open(Source.of(file.toString()), new NullProgressMonitor())) {
            Recommendation first = new Recommender(extensions, new Idioms(extensions))
                    .rank(table, Request.DEFAULT, new NullProgressMonitor())
                    .charts()
                    .get(0);
            assertEquals("dumbbell", first.chart().type().id());
            assertEquals("Night is ahead in 12 of 12.", first.finding());
            assertEquals(List.of(), first.chart().caveats());
        }
    }

    @Test
    void warnsOfANarrowLead(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("Job,Shift,Pay\n");
        for (int job = 0; job < 12; job++) {
            text.append("Job %d,Day,%d.5\nJob %d,Night,%d.5\n".formatted(job, 2000 + job, job, 2004 + job));
        }
        Path file = Files.writeString(folder.resolve("pay.csv"), text);
        Extensions extensions = Extensions.installed();
        try (Table table = new Importers(extensions).open(Source.of(file.toString()), new NullProgressMonitor())) {
            Idioms idioms = new Idioms(extensions);
            Recommendation chart = new Recommender(extensions, idioms)
                    .assess(
                            table,
                            idioms.get("dumbbell").fill(List.of("Job", "Shift", "Pay"), table),
                            Request.DEFAULT,
                            new NullProgressMonitor());
            assertEquals(
                    List.of(new Caveat("narrow-lead", "In 12 of them the lead is under 1%.")),
                    chart.chart().caveats());
        }
    }

    @Test
    void readsAMarkdownTable(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("pay.md"),
                "# Pay\n\n| Job | Pay |\n|:--|--:|\n| Cook | $1,200.50 |\n| Baker | $900 |\n\nThe end.");
        try (Table table =
                new Importers(Extensions.installed()).open(Source.of(file.toString()), new NullProgressMonitor())) {
            assertEquals(2, table.rows());
            assertEquals(1200.5, table.field("Pay").max());
        }
    }
}

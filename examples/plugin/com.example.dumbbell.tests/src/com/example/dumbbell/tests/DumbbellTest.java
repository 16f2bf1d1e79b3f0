package com.example.dumbbell.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.chartwright.contract.IdiomContract;
import org.chartwright.core.Extensions;
import org.chartwright.data.Importers;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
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

package org.chartwright.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chartwright.data.model.CleaningStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class ImportingTest {
    @Test
    void aStepOfCleaningIsUndoneWithItsBox(@TempDir Path folder) throws IOException {
        Robot.open(Files.writeString(folder.resolve("shops.csv"), "Shop,Sales\nA,1\nB,2\nC,4\nTotal,7\n"));
        assertEquals(3, Robot.gallery().table().rows());
        Controls.link("Import Options…");
        Controls.click(CleaningStep.TOTALS.summary());
        Controls.click("OK");
        Robot.settle();
        assertEquals(4, Robot.gallery().table().rows());
    }
}

package org.chartwright.ui.tests;

import static org.chartwright.ui.tests.Controls.click;
import static org.chartwright.ui.tests.Controls.link;
import static org.chartwright.ui.tests.Controls.named;
import static org.chartwright.ui.tests.Robot.EXAMPLES;
import static org.chartwright.ui.tests.Robot.click;
import static org.chartwright.ui.tests.Robot.closeAll;
import static org.chartwright.ui.tests.Robot.command;
import static org.chartwright.ui.tests.Robot.gallery;
import static org.chartwright.ui.tests.Robot.get;
import static org.chartwright.ui.tests.Robot.later;
import static org.chartwright.ui.tests.Robot.open;
import static org.chartwright.ui.tests.Robot.services;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.chartwright.chart.ChartSpec;
import org.chartwright.recommend.internal.taste.Taste;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Where the gallery's list ends, and what it learns from the user. */
@ExtendWith({Robot.class, Tidiness.class, SlowJobs.class})
class LearningTest {
    private static List<ChartSpec> specs() {
        return gallery().tiles().stream()
                .map(tile -> tile.chart().chart().spec())
                .toList();
    }

    private static boolean showsTaste() {
        return gallery().tiles().stream()
                .flatMap(tile -> tile.chart().reasons().stream())
                .anyMatch(reason -> reason.criterion().equals("taste"));
    }

    private static void openPreferences() {
        later(() -> PreferencesUtil.createPreferenceDialogOn(services().shell(), "org.chartwright.ui.taste", null, null)
                .open());
    }

    @Test
    void showMoreGoesOnAndIsUndone() {
        open(EXAMPLES.resolve("penguins.csv"));
        List<ChartSpec> first = specs();
        link("Show more");
        List<ChartSpec> more = specs();
        assertTrue(more.size() > first.size());
        assertEquals(first, more.subList(0, first.size()));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals(first, specs());
    }

    @Test
    void choicesAreLearntShownSwitchedOffAndForgotten() {
        for (String choice : List.of("more", "pin", "more")) {
            open(EXAMPLES.resolve("penguins.csv"));
            command(choice);
            closeAll();
        }
        assertEquals(3, Taste.read(Taste.file()).choices());
        open(EXAMPLES.resolve("penguins.csv"));
        assertTrue(showsTaste());

        openPreferences();
        Table learnt = named(Table.class, "What was learnt");
        assertTrue(get(() -> learnt.getItem(0).getText(1)).startsWith("+"));
        click("Learn from the charts that I keep, edit and dismiss");
        click("Apply and Close");
        assertFalse(showsTaste());
        command("dismiss");
        assertEquals(3, Taste.read(Taste.file()).choices());

        openPreferences();
        click("Forget All");
        click("Apply and Close");
        assertEquals(Taste.NONE.switched(false), Taste.read(Taste.file()));
    }
}

package org.chartwright.ui;

import org.chartwright.core.DataException;
import org.chartwright.data.Formats;
import org.chartwright.recommend.internal.taste.Taste;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.services.TasteKeeper;
import org.chartwright.ui.support.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;

/** Shows what was learnt from the user's choices, and lets them switch it off or forget it. */
public final class TastePage extends PreferencePage implements IWorkbenchPreferencePage {
    private boolean on;
    private boolean forget;

    @Override
    public void init(@Nullable IWorkbench workbench) {
        noDefaultButton();
    }

    private static TasteKeeper keeper() {
        return Services.of(PlatformUI.getWorkbench()).taste();
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        Taste taste = keeper().get();
        on = taste.on();
        Composite page = Widgets.grid(parent, 1, 0, 0);
        Button learn = new Button(page, SWT.CHECK);
        learn.setText("&Learn from the charts that I keep, edit and dismiss");
        learn.setSelection(on);
        learn.addListener(SWT.Selection, event -> on = learn.getSelection());
        Label summary = Widgets.paragraph(page, summary(taste));
        Table table = Widgets.named(new Table(page, SWT.BORDER | SWT.FULL_SELECTION), () -> "What was learnt");
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 200).applyTo(table);
        table.setHeaderVisible(true);
        TableColumn traits = new TableColumn(table, SWT.LEFT);
        traits.setText("Charts");
        traits.setWidth(320);
        TableColumn points = new TableColumn(table, SWT.RIGHT);
        points.setText("Points");
        points.setWidth(70);
        taste.points()
                .forEach((trait, own) -> new TableItem(table, SWT.NONE).setText(new String[] {
                    Formats.capitalise(trait.phrase()), (own > 0 ? "+" : "") + Formats.fixed(own, 0)
                }));
        Widgets.button(page, "&Forget All", () -> {
            forget = true;
            table.removeAll();
            summary.setText(summary(Taste.NONE));
            page.layout();
        });
        return page;
    }

    private static String summary(Taste taste) {
        return (taste.choices() == 0
                        ? "Nothing is learnt yet"
                        : Formats.count(taste.choices(), "choice") + " so far"
                                + (taste.points().isEmpty() ? ", and no clear pattern" : ""))
                + ". It stays on this machine, and the command line uses it only with --taste.";
    }

    @Override
    public boolean performOk() {
        Taste before = keeper().get();
        try {
            if (forget || on != before.on()) {
                keeper().set((forget ? before.forgotten() : before).switched(on));
            }
            forget = false;
            return true;
        } catch (DataException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}

package org.chartwright.ui;

import org.chartwright.advice.internal.Advice;
import org.chartwright.core.DataException;
import org.chartwright.core.Extensions;
import org.chartwright.core.UsageException;
import org.chartwright.ui.services.AdviserSettings;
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
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Says which language model the Ask box goes to, and what it may be sent. */
public final class AdviserPage extends PreferencePage implements IWorkbenchPreferencePage {
    private Runnable save = () -> {};

    @Override
    public void init(@Nullable IWorkbench workbench) {
        noDefaultButton();
    }

    @Override
    @NonNullByDefault({})
    protected Control createContents(Composite parent) {
        AdviserSettings before = AdviserSettings.read();
        Composite page = Widgets.grid(parent, 1, 0, 0);
        Widgets.paragraph(
                page,
                "A language model can suggest labels and questions. It is sent column names and summaries, never rows, and only when you press Ask. Without an address it is off.");
        Composite form = Widgets.grid(page, 2, 0, 8);
        Text address = Widgets.box(form, "A&ddress", "http://localhost:8080/v1");
        address.setText(before.address());
        Text model = Widgets.box(form, "&Model", "");
        model.setText(before.model());
        new Label(form, SWT.NONE).setText("&Key");
        Text key = Widgets.named(new Text(form, SWT.BORDER | SWT.PASSWORD), () -> "Key");
        key.setMessage("Kept in secure storage; leave it empty for no change");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(key);
        Button values = new Button(page, SWT.CHECK);
        values.setText("Also &send the commonest values of categories");
        values.setSelection(before.sendsValues());
        save = () -> save(
                new AdviserSettings(address.getText().strip(), model.getText().strip(), values.getSelection()),
                key.getText().strip());
        return page;
    }

    private static void save(AdviserSettings settings, String key) {
        if (settings.isSet()) {
            new Advice(Extensions.installed()).adviser(settings.address());
            if (settings.model().isEmpty()) {
                throw new UsageException("Name the model.");
            }
            if (!key.isEmpty()) {
                settings.storeKey(key);
            }
        }
        settings.write();
    }

    @Override
    public boolean performOk() {
        try {
            save.run();
            return true;
        } catch (DataException | UsageException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}

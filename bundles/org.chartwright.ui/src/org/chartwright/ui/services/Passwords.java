package org.chartwright.ui.services;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.chartwright.core.DataException;
import org.chartwright.data.PasswordException;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Finds a database's password: from this run, from secure storage, or by asking. */
final class Passwords {

    private final Services services;
    private final Map<String, String> known = new ConcurrentHashMap<>();

    Passwords(Services services) {
        this.services = services;
    }

    /** Opens the source, and tries again with another password for as long as the user gives one. */
    Table open(Source source, Function<Source, Table> opener) {
        String account =
                source.option("user").orElse("") + "@" + source.withoutSecrets().location();
        boolean triedStored = false;
        boolean remember = false;
        while (true) {
            try {
                Table table = opener.apply(source.withOption(Source.PASSWORD, known.getOrDefault(account, "")));
                if (remember) {
                    store(account);
                }
                return table;
            } catch (PasswordException e) {
                Optional<String> stored = triedStored ? Optional.empty() : Secrets.stored(account);
                triedStored = true;
                PasswordDialog dialog = new PasswordDialog(account, known.containsKey(account));
                known.put(
                        account,
                        stored.or(() -> services.display().syncCall(dialog::ask))
                                .orElseThrow(() -> e));
                remember = dialog.remember;
            }
        }
    }

    private void store(String account) {
        try {
            Secrets.store(account, known.getOrDefault(account, ""));
        } catch (DataException e) {
            services.display().asyncExec(() -> services.status("The password was not kept: " + e.getMessage()));
        }
    }

    private final class PasswordDialog {
        private final String account;
        private final boolean again;
        private boolean remember;

        PasswordDialog(String account, boolean again) {
            this.account = account;
            this.again = again;
        }

        Optional<String> ask() {
            InputDialog dialog =
                    new InputDialog(
                            Objects.requireNonNullElseGet(services.display().getActiveShell(), services::shell),
                            "Database password",
                            (again ? "That password was refused. " : "") + "Password for " + account.replace("&", "&&"),
                            "",
                            null) {
                        @Override
                        protected int getInputTextStyle() {
                            return SWT.SINGLE | SWT.BORDER | SWT.PASSWORD;
                        }

                        @Override
                        @NonNullByDefault({})
                        protected Control createDialogArea(Composite parent) {
                            Composite area = (Composite) super.createDialogArea(parent);
                            Button keep = new Button(area, SWT.CHECK);
                            keep.setText("&Keep it in secure storage");
                            keep.addListener(SWT.Selection, event -> remember = keep.getSelection());
                            return area;
                        }
                    };
            return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
        }
    }
}

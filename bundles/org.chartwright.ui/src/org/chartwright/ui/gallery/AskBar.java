package org.chartwright.ui.gallery;

import org.chartwright.advice.internal.Advice;
import org.chartwright.advice.internal.Prompt;
import org.chartwright.data.Table;
import org.chartwright.recommend.Request;
import org.chartwright.ui.services.AdviserSettings;
import org.chartwright.ui.services.Services;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The box in which the user asks in their own words. Without an adviser, it gives the prompt to take to any chat. */
final class AskBar {
    private final Services services;
    private final Exploration exploration;
    private final Text box;

    AskBar(Composite parent, Services services, Exploration exploration) {
        this.services = services;
        this.exploration = exploration;
        Composite bar = Widgets.grid(parent, 3, 10, 0);
        box = Widgets.named(new Text(bar, SWT.BORDER), () -> "Ask");
        box.setMessage("Ask in your own words, or leave this empty to have a model suggest labels and questions");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(box);
        box.addListener(SWT.DefaultSelection, event -> ask());
        Widgets.button(bar, "Ask", this::ask);
        Widgets.link(bar, "What is sent…", this::showPrompt);
        exploration
                .activity()
                .listen(bar, () -> Widgets.show(bar, exploration.why().isEmpty()));
    }

    private String prompt(Table table, String request, boolean withValues, IProgressMonitor monitor) {
        return Prompt.of(
                table,
                services.toolkit().recommender().read(table, Request.DEFAULT, monitor),
                withValues,
                request,
                monitor);
    }

    private void ask() {
        AdviserSettings settings = AdviserSettings.read();
        String request = box.getText();
        if (!settings.isSet()) {
            showPrompt();
            return;
        }
        exploration.follow(
                "Asking " + settings.model(),
                (table, monitor) -> Advice.follow(
                        table,
                        new Advice(services.toolkit().extensions())
                                .ask(
                                        settings.endpoint(),
                                        prompt(table, request, settings.sendsValues(), monitor),
                                        monitor),
                        !request.isBlank(),
                        monitor));
    }

    private void showPrompt() {
        String request = box.getText();
        exploration
                .loaded()
                .get()
                .flatMap(table -> new PromptDialog(
                                services.shell(), (withValues, monitor) -> prompt(table, request, withValues, monitor))
                        .ask())
                .ifPresent(reply -> exploration.follow(
                        "Reading the reply",
                        (table, monitor) -> Advice.follow(table, reply, !request.isBlank(), monitor)));
    }
}

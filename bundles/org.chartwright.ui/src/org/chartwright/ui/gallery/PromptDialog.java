package org.chartwright.ui.gallery;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.chartwright.advice.internal.ReplyReader;
import org.chartwright.core.DataException;
import org.chartwright.data.Formats;
import org.chartwright.data.brief.BriefFile;
import org.chartwright.ui.services.AdviserSettings;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Shows exactly what an adviser is sent, and takes the reply that the user brings back from a chat. */
final class PromptDialog extends Dialog {
    private static final int WIDTH = 960;
    private static final int PROMPT_HEIGHT = 260;
    private static final int REPLY_HEIGHT = 90;

    private final BiFunction<Boolean, IProgressMonitor, String> prompt;
    private final BackgroundJob job;
    private Consumer<String> show = text -> {};
    private Optional<BriefFile> reply = Optional.empty();

    /** @param prompt is told whether the values of categories may go */
    PromptDialog(Shell parent, BiFunction<Boolean, IProgressMonitor, String> prompt) {
        super(parent);
        this.prompt = prompt;
        job = new BackgroundJob(parent.getDisplay(), problem -> show.accept(problem));
    }

    Optional<BriefFile> ask() {
        boolean accepted = open() == OK;
        job.drop();
        return reply.filter(any -> accepted);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("What is sent");
        Composite area = (Composite) super.createDialogArea(parent);
        AdviserSettings settings = AdviserSettings.read();
        Widgets.paragraph(
                area,
                settings.isSet()
                        ? "Ask sends this text to " + settings.model() + ", and nothing else."
                        : "No adviser is set, so nothing is sent. Copy this into any chat and paste the reply below, or set one in Preferences > Adviser.");
        Text text = lines(area, "Prompt", SWT.READ_ONLY, PROMPT_HEIGHT);
        show = text::setText;
        job.run("", monitor -> prompt.apply(settings.sendsValues(), monitor), text::setText);
        Widgets.button(
                area,
                "&Copy",
                () -> Widgets.copy(
                        area.getDisplay(),
                        text.getText().isEmpty() ? " " : text.getText(),
                        TextTransfer.getInstance()));
        Label state = Widgets.paragraph(area, "A reply from a chat:");
        Text pasted = lines(area, "Reply", SWT.NONE, REPLY_HEIGHT);
        pasted.addListener(SWT.Modify, event -> {
            state.setText(Widgets.plain(read(pasted.getText())));
            getButton(IDialogConstants.OK_ID).setEnabled(reply.isPresent());
        });
        return area;
    }

    private String read(String text) {
        try {
            reply = Optional.of(ReplyReader.read(text));
            return "A brief with "
                    + Formats.count(reply.get().brief().questions().size(), "question") + ":";
        } catch (DataException e) {
            reply = Optional.empty();
            return String.valueOf(e.getMessage());
        }
    }

    private static Text lines(Composite area, String name, int style, int height) {
        Text text = Widgets.named(new Text(area, SWT.MULTI | SWT.BORDER | SWT.WRAP | SWT.V_SCROLL | style), () -> name);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, height).applyTo(text);
        text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        return text;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Use Reply", true).setEnabled(false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }
}

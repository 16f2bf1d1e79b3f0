package org.chartwright.ui.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chartwright.core.Ids;
import org.chartwright.data.Field;
import org.chartwright.data.Formats;
import org.chartwright.data.Formula;
import org.chartwright.data.Names;
import org.chartwright.data.Row;
import org.chartwright.data.Source;
import org.chartwright.data.Table;
import org.chartwright.ui.support.BackgroundJob;
import org.chartwright.ui.support.Widgets;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/**
 * Asks for a field's name and formula. It completes names while they are typed, and shows the first rows or the
 * mistake.
 */
final class FormulaDialog extends Dialog {
    private static final int PREVIEW_ROWS = 6;
    private static final int WIDTH = 520;
    private static final int PREVIEW_HEIGHT = 170;
    private static final Pattern TYPED = Pattern.compile("(?:\\[[^\\]]*|[\\p{L}_][\\p{L}\\p{N}_.]*)$");

    private final Table table;
    private final Optional<Formula> old;
    private final BackgroundJob preview;
    private Consumer<String> show = text -> {};
    private Optional<Formula> answer = Optional.empty();

    /** For a new field, or for one that the table has. */
    FormulaDialog(Shell parent, Table table, Optional<Formula> old) {
        super(parent);
        this.table = table;
        this.old = old;
        preview = new BackgroundJob(parent.getDisplay(), problem -> show.accept(problem));
    }

    /** The source with the field added or changed. */
    Optional<Source> ask() {
        boolean accepted = open() == OK;
        preview.drop();
        return answer.filter(any -> accepted).map(this::source);
    }

    private Source source(Formula formula) {
        Source source = old.map(before -> table.source().renamed(before.name(), formula.name()))
                .orElse(table.source());
        List<Formula> formulas = new ArrayList<>(source.formulas());
        old.ifPresentOrElse(
                before -> formulas.set(table.source().formulas().indexOf(before), formula),
                () -> formulas.add(formula));
        return source.withFormulas(formulas);
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText(old.isPresent() ? "Edit Field" : "New Field");
        Composite area = (Composite) super.createDialogArea(parent);
        Text name = Widgets.box(area, "&Name", "Margin");
        Text text = Widgets.box(area, "&Formula", "Profit / Sales");
        Widgets.paragraph(area, "A name with spaces goes in brackets. Type a letter for fields and functions.");
        Label rows = Widgets.named(new Label(area, SWT.WRAP), () -> "Preview");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(WIDTH, PREVIEW_HEIGHT)
                .applyTo(rows);
        show = words -> rows.setText(Widgets.plain(words));
        complete(text);
        Stream.of(name, text)
                .forEach(box -> box.addListener(
                        SWT.Modify,
                        event -> tryOut(name.getText().strip(), text.getText().strip())));
        getShell()
                .getDisplay()
                .asyncExec(() -> old.ifPresent(formula -> {
                    name.setText(formula.name());
                    text.setText(formula.text());
                }));
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        accept(Optional.empty());
    }

    private void accept(Optional<Formula> formula) {
        answer = formula;
        getButton(IDialogConstants.OK_ID).setEnabled(formula.isPresent());
    }

    private void tryOut(String name, String text) {
        accept(Optional.empty());
        if (text.isEmpty()) {
            preview.drop();
            show.accept("");
            return;
        }
        preview.run(
                "",
                monitor -> {
                    Formula formula = new Formula(name.isEmpty() ? Names.free("New field", table) : name, text);
                    Table derived = table.reinterpret(source(formula), monitor).orElseThrow();
                    return Map.entry(formula, firstRows(derived, derived.field(formula.name()), monitor));
                },
                tried -> {
                    accept(Optional.of(tried.getKey()));
                    show.accept(tried.getValue());
                });
    }

    private static String firstRows(Table derived, Field field, IProgressMonitor monitor) {
        BiFunction<Row, Field, String> cell = (row, of) ->
                row.find(derived.fields().indexOf(of)).map(of::format).orElse("missing");
        return Stream.of(
                        Stream.of(
                                Formats.capitalise(Ids.of(field.type()))
                                        + (field.quantity().ratio().isPresent() ? ", a ratio of sums" : "") + ": "
                                        + field.summary(),
                                ""),
                        derived.page(List.of(), 0, PREVIEW_ROWS, monitor).stream()
                                .map(row -> field.inputs().stream()
                                                .map(input -> input.name() + " "
                                                        + cell.apply(row, derived.field(input.name())))
                                                .collect(Collectors.joining(", "))
                                        + "  →  " + cell.apply(row, field)),
                        derived.notesOn(field).stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }

    private void complete(Text text) {
        ContentProposalAdapter adapter = new ContentProposalAdapter(
                text,
                new TextContentAdapter(),
                (contents, caret) -> {
                    String typed = typed(text).replaceFirst("^\\[", "").toLowerCase(Locale.ROOT);
                    return Stream.concat(
                                    table.fields().stream()
                                            .map(field -> new ContentProposal(
                                                    Formula.reference(field.name()), field.name(), null)),
                                    Formula.functions().stream()
                                            .map(signature -> new ContentProposal(
                                                    signature.substring(0, signature.indexOf('(') + 1),
                                                    signature,
                                                    null)))
                            .filter(proposal -> !typed(text).isEmpty()
                                    && proposal.getLabel()
                                            .toLowerCase(Locale.ROOT)
                                            .startsWith(typed)
                                    && !proposal.getContent().equals(typed(text)))
                            .toArray(IContentProposal[]::new);
                },
                null,
                null);
        adapter.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        adapter.setPopupSize(new Point(WIDTH / 2, PREVIEW_HEIGHT));
        adapter.addContentProposalListener((IContentProposal proposal) -> {
            text.setSelection(text.getCaretPosition() - typed(text).length(), text.getCaretPosition());
            text.insert(proposal.getContent());
        });
    }

    /** The name that is being typed before the caret. */
    private static String typed(Text text) {
        return TYPED.matcher(text.getText().substring(0, text.getCaretPosition()))
                .results()
                .findFirst()
                .map(MatchResult::group)
                .orElse("");
    }
}

package org.cofail.faulttree.ui.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofail.estimation.Messages;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.xml.ModelException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/**
 * Asks for some texts and makes one edit from them. A refusal leaves it open, with what was typed.
 */
final class EditDialog extends TitleAreaDialog {
  private static final int MOST_PROPOSALS = 100;

  private final Session session;
  private final String title;
  private final String help;
  private final List<Consumer<Composite>> fields = new ArrayList<>();
  private final Map<String, String> first = new HashMap<>();
  private final Map<String, String> typed = new HashMap<>();
  private BiFunction<Model, Answers, Model> change = (model, answers) -> model;
  private Consumer<Answers> done = answers -> {};

  /** What was typed, and what the fields held at first, by their ids. */
  record Answers(Map<String, String> typed, Map<String, String> first) {
    String text(String id) {
      return typed.getOrDefault(id, "").strip();
    }

    boolean changed(String id) {
      return !text(id).equals(first.getOrDefault(id, "").strip());
    }

    List<String> lines(String id) {
      return text(id).lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    }

    int count(String id) {
      if (!text(id).matches("\\d{1,6}")) {
        throw new ModelException(
            "Found " + Messages.quote(text(id)) + "; expected a whole number.");
      }
      return Integer.parseInt(text(id));
    }
  }

  EditDialog(Session session, String title, String help) {
    super(session.site().getShell());
    this.session = session;
    this.title = title;
    this.help = help;
    setHelpAvailable(false);
  }

  EditDialog line(String id, String label, String value) {
    return field(id, label, value, parent -> text(parent, id, SWT.SINGLE));
  }

  EditDialog lines(String id, String label, List<String> values) {
    return field(
        id,
        label,
        String.join("\n", values),
        parent -> {
          Text text = text(parent, id, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
          GridDataFactory.fillDefaults()
              .grab(true, true)
              .hint(300, convertHeightInCharsToPixels(7))
              .applyTo(text);
          text.addTraverseListener(event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
          return text;
        });
  }

  /** A line that proposes those of some names that hold what has been typed. */
  EditDialog name(String id, String label, Collection<String> names) {
    return field(
        id,
        label,
        "",
        parent -> {
          Text text = text(parent, id, SWT.SINGLE);
          IContentProposalProvider matching =
              (part, position) ->
                  names.stream()
                      .filter(
                          name ->
                              name.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)))
                      .limit(MOST_PROPOSALS)
                      .map(ContentProposal::new)
                      .toArray(IContentProposal[]::new);
          new ContentProposalAdapter(text, new TextContentAdapter(), matching, null, null)
              .setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
          return text;
        });
  }

  EditDialog choice(String id, String label, List<String> choices, String value) {
    return field(
        id,
        label,
        value,
        parent -> {
          Combo combo = new Combo(parent, SWT.READ_ONLY);
          combo.setItems(choices.toArray(String[]::new));
          combo.setText(value);
          combo.addListener(SWT.Selection, event -> typed.put(id, combo.getText()));
          return combo;
        });
  }

  private Text text(Composite parent, String id, int style) {
    Text text = new Text(parent, style | SWT.BORDER);
    text.setText(first.getOrDefault(id, ""));
    text.addListener(SWT.Modify, event -> typed.put(id, text.getText()));
    if (style == SWT.SINGLE) {
      // Typing replaces what was there. Not sooner: on GTK only one field can hold a selection.
      text.addListener(
          SWT.FocusIn,
          event -> {
            if (text.getText().equals(first.get(id))) {
              text.selectAll();
            }
          });
    }
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
    return text;
  }

  private EditDialog field(
      String id, String label, String value, Function<Composite, Control> control) {
    first.put(id, value);
    typed.put(id, value);
    fields.add(
        parent -> {
          Layouts.caption(parent, label);
          control.apply(parent).setData("id", "field:" + id);
        });
    return this;
  }

  /** Sets what happens once the pages show the edit. */
  EditDialog then(Consumer<Answers> next) {
    done = next;
    return this;
  }

  /** Opens the dialog. The edit is worked out off the UI thread. */
  void make(BiFunction<Model, Answers, Model> edit) {
    change = edit;
    open();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  /** Its help wraps, and does not set the width. */
  @Override
  protected Point getInitialSize() {
    return new Point(convertWidthInCharsToPixels(100), super.getInitialSize().y);
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    getShell().setText(title);
    setTitle(title.replace("&", "&&"));
    setMessage(help);
    Composite form = Layouts.page(area);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);
    fields.forEach(field -> field.accept(form));
    return area;
  }

  @Override
  protected void okPressed() {
    Answers answers = new Answers(Map.copyOf(typed), Map.copyOf(first));
    Button ok = getButton(OK);
    ok.setEnabled(false);
    session
        .edits()
        .make(
            (model, progress) -> change.apply(model, answers),
            () -> {
              close();
              done.accept(answers);
            },
            reason -> {
              if (ok.isDisposed()) {
                session.edits().refuse(reason);
              } else {
                setErrorMessage(reason);
                ok.setEnabled(true);
              }
            });
  }
}

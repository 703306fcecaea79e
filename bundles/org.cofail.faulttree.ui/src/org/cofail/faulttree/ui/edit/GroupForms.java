package org.cofail.faulttree.ui.edit;

import java.util.List;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.edit.ExpressionText;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.fill.FactorForm;

/** The dialogs that make and change common-cause groups. */
public final class GroupForms {
  private static final String NAME = "name";
  private static final String MEMBERS = "members";
  private static final String MODEL = "model";
  private static final String TOTAL = "total";
  private static final String FACTORS = "factors";

  private final Session session;

  /** For one editor. */
  public GroupForms(Session session) {
    this.session = session;
  }

  /** Makes a group, and shows it. */
  public void create(List<String> members, Navigator navigator) {
    new EditDialog(
            session,
            "New CCF Group",
            "Two or more basic events of like components, one on each line. Then estimate the group from data, or type its factors.")
        .line(NAME, "&Name:", "")
        .lines(MEMBERS, "&Members:", members)
        .then(answers -> navigator.show(Item.of(session, Item.Sort.GROUP, answers.text(NAME))))
        .make(
            (model, answers) ->
                GroupEdits.create(model, answers.text(NAME), answers.lines(MEMBERS)));
  }

  /** Changes who is in a group. */
  public void members(CcfGroup group) {
    new EditDialog(
            session,
            "Members of " + group.id(),
            "One basic event on each line. One that leaves keeps the group's total. Only a beta factor survives a change of size.")
        .lines(MEMBERS, "&Members:", group.members())
        .make((model, answers) -> GroupEdits.setMembers(model, group.id(), answers.lines(MEMBERS)));
  }

  /** Takes a group's total and factors as they are typed. */
  public void factors(CcfGroup group) {
    FactorForm form = FactorForm.of(group);
    List<String> names = Stream.of(FactorForm.values()).map(FactorForm::label).toList();
    new EditDialog(
            session,
            "Factors of " + group.id(),
            "One on each line: a beta factor, MGL letters from order 2, or alpha or phi factors from order 1. They are taken as typed, for the model chosen.")
        .choice(MODEL, "M&odel:", names, form.label())
        .line(TOTAL, "Member's &total:", group.total().map(ExpressionText::format).orElse(""))
        .lines(
            FACTORS, "&Factors:", form.factors(group).stream().map(ExpressionText::format).toList())
        .make(
            (model, answers) -> {
              Model changed =
                  answers.changed(TOTAL)
                      ? GroupEdits.setTotal(model, group.id(), answers.text(TOTAL))
                      : model;
              FactorForm chosen = FactorForm.values()[names.indexOf(answers.text(MODEL))];
              return answers.changed(MODEL) || answers.changed(FACTORS)
                  ? chosen.write(changed, group.id(), answers.lines(FACTORS))
                  : changed;
            });
  }
}

package org.cofail.faulttree.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cofail.estimation.Messages;
import org.cofail.estimation.handover.Testing;
import org.cofail.estimation.option.ValueType;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.CcfModel;
import org.cofail.faulttree.Expression;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.PointValues;
import org.cofail.faulttree.analysis.GroupImportance;
import org.cofail.faulttree.edit.GroupEdits;
import org.cofail.faulttree.ui.edit.GroupForms;
import org.cofail.faulttree.ui.parts.Grid;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.ItemText;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.cofail.fill.FactorForm;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** One group: its members, its model, and for each order its factor, Q_k and share of the top. */
final class GroupDetails {
  private record Order(
      int size, Optional<Double> factor, Optional<Double> probability, Optional<Double> share) {}

  private final Session session;
  private final Composite area;
  private final Text members;
  private final Text total;
  private final Text origin;
  private final Combo model;
  private final Combo testing;
  private final Grid<Order> orders;
  private Optional<CcfGroup> shown = Optional.empty();

  GroupDetails(Composite parent, Session session) {
    this.session = session;
    area = Layouts.page(parent);
    Composite form = Layouts.row(area, 4);
    members = fact(form, "Members:", "members");
    total = fact(form, "Member's total:", "total");
    origin = fact(form, "Origin:", "origin");
    Layouts.caption(form, "Model:");
    model =
        combo(
            form,
            "ccf-model",
            Stream.of(CcfModel.values()).map(CcfModel::tag),
            "Another model gets the factors that give the same Q_k");
    Layouts.caption(form, "Testing:");
    testing =
        combo(
            form,
            "testing",
            Stream.of(Testing.values()).map(ValueType::spelling),
            "The alpha factors stay, and the Q_k change");
    model.addListener(
        SWT.Selection, event -> convert(CcfModel.values()[model.getSelectionIndex()]));
    testing.addListener(
        SWT.Selection, event -> retest(Testing.values()[testing.getSelectionIndex()]));

    orders = new Grid<>(area, "orders", Order::size);
    orders.count("Order k", Order::size);
    orders.number("Factor", Order::factor);
    orders
        .number("Q_k", Order::probability)
        .getColumn()
        .setToolTipText("The probability that one given set of k members fails together");
    orders
        .number("Share of top", Order::share)
        .getColumn()
        .setToolTipText("The part of the top event that goes without this order. Shares overlap.");
    orders.enableCopy();
    orders.onOpen(
        order ->
            shown.filter(group -> session.isSettled()).ifPresent(new GroupForms(session)::factors));
  }

  private static Text fact(Composite form, String label, String id) {
    Layouts.caption(form, label);
    Text text = new Text(form, SWT.READ_ONLY);
    text.setData("id", id);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  private static Combo combo(Composite form, String id, Stream<String> items, String tip) {
    Combo combo = new Combo(form, SWT.READ_ONLY);
    combo.setData("id", id);
    combo.setItems(items.toArray(String[]::new));
    combo.setToolTipText(tip);
    Layouts.ignoreWheel(combo);
    return combo;
  }

  private void convert(CcfModel other) {
    Snapshot read = session.snapshot().orElseThrow();
    change(
        group ->
            FactorForm.of(group).model() != other
                && confirm(GroupEdits.lossOnSetModel(read.model(), group.id())),
        (before, id) -> FactorForm.convert(before, id, other, read.missionTime()));
  }

  private boolean confirm(Optional<String> loss) {
    boolean agreed =
        loss.isEmpty()
            || MessageDialog.openConfirm(area.getShell(), "Change the Model", loss.get());
    showForm();
    return agreed;
  }

  private void retest(Testing scheme) {
    change(
        group -> !FactorForm.testing(group).equals(Optional.of(scheme)),
        (before, id) -> FactorForm.retest(before, id, scheme));
  }

  private void change(Predicate<CcfGroup> differs, BiFunction<Model, String, Model> change) {
    shown
        .filter(differs)
        .ifPresent(
            group ->
                session
                    .edits()
                    .make(
                        (before, progress) -> change.apply(before, group.id()),
                        () -> {},
                        reason -> {
                          showForm();
                          session.edits().refuse(reason);
                        }));
  }

  void show(Optional<CcfGroup> group, Optional<GroupImportance> importance) {
    shown = group;
    area.setVisible(group.isPresent());
    showForm();
    orders.show(
        group
            .flatMap(found -> session.current().map(read -> orders(found, read, importance)))
            .orElse(List.of()));
  }

  private void showForm() {
    shown.ifPresent(
        group -> {
          ItemText text = ItemText.of(Item.of(session, Item.Sort.GROUP, group.id()));
          members.setText(String.join(", ", group.members()));
          String value =
              text.value()
                  .filter(number -> !session.isReading())
                  .map(Messages::number)
                  .orElse("no value");
          total.setText(
              text.expression().isEmpty()
                  ? "not given"
                  : group.total().orElseThrow() instanceof Expression.Constant
                      ? value
                      : value + "  =  " + text.expression());
          origin.setText(text.origin());
          model.select(FactorForm.of(group).model().ordinal());
          testing.setEnabled(FactorForm.testing(group).isPresent());
          testing.deselectAll();
          FactorForm.testing(group).ifPresent(scheme -> testing.select(scheme.ordinal()));
        });
  }

  private static List<Order> orders(
      CcfGroup group, Snapshot read, Optional<GroupImportance> importance) {
    PointValues numbers = new PointValues(read.model(), read.missionTime());
    FactorForm form = FactorForm.of(group);
    List<Expression> factors = form.factors(group);
    Optional<double[]> basic = Snapshot.ifGiven(() -> numbers.basicProbabilities(group));
    List<Order> rows = new ArrayList<>();
    for (int k = 1; k <= group.size(); k++) {
      int index = k - 1;
      int level = k - form.model().lowestLevel(group.size());
      rows.add(
          new Order(
              k,
              level < 0 || level >= factors.size()
                  ? Optional.empty()
                  : Snapshot.ifGiven(
                      () -> numbers.value(factors.get(level), group.declaration().place())),
              basic.map(all -> all[index]),
              importance.map(found -> found.sharesByOrder().get(index))));
    }
    // A beta factor would else stand below a row of zeros for each order in between.
    rows.removeIf(row -> row.factor().isEmpty() && row.probability().equals(Optional.of(0.0)));
    return rows;
  }
}

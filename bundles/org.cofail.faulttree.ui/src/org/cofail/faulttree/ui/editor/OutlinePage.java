package org.cofail.faulttree.ui.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cofail.faulttree.CcfGroup;
import org.cofail.faulttree.Formula;
import org.cofail.faulttree.Model;
import org.cofail.faulttree.ui.parts.Icons;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Snapshot;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The model's tops with their trees, its groups with their members, and its parameters. */
final class OutlinePage extends ContentOutlinePage {
  private static final String TOPS = "Top events";
  private static final String GROUPS = "CCF groups";
  private static final String PARAMETERS = "Parameters";
  private static final int MOST_CHILDREN = 300;

  /** More entries than are listed. */
  private record More(Object parent, int count) {}

  private final Session session;
  private final Navigator navigator;
  private final Runnable listener = this::update;
  private final ISelectionChangedListener follower = event -> follow();
  private Optional<Snapshot> shown = Optional.empty();
  private boolean updating;
  private boolean leading;

  OutlinePage(Session session, Navigator navigator) {
    this.session = session;
    this.navigator = navigator;
  }

  @Override
  public void createControl(@Nullable Composite parent) {
    super.createControl(parent);
    TreeViewer viewer = getTreeViewer();
    viewer.getTree().setData("id", "outline");
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new Contents());
    ResourceManager images =
        new LocalResourceManager(JFaceResources.getResources(), viewer.getTree());
    viewer.setLabelProvider(
        LabelProvider.createTextImageProvider(
            OutlinePage::text,
            entry ->
                entry instanceof Item item
                    ? (Image) images.get(Icons.of(item).descriptor())
                    : null));
    viewer.setInput(session);
    viewer.addSelectionChangedListener(
        event -> {
          if (!updating
              && !leading
              && viewer.getStructuredSelection().size() == 1
              && viewer.getStructuredSelection().getFirstElement() instanceof Item item) {
            leading = true;
            try {
              navigator.show(item);
            } finally {
              leading = false;
            }
          }
        });
    session.listen(listener);
    session.selection().addSelectionChangedListener(follower);
    update();
  }

  private static String text(Object entry) {
    if (entry instanceof Item item) {
      return item.sort() == Item.Sort.FORMULA ? "(formula)" : item.id();
    }
    return entry instanceof More more
        ? more.count() + " more; use Find or the tables"
        : entry.toString();
  }

  private void update() {
    if (!shown.equals(session.snapshot())) {
      boolean first = shown.isEmpty();
      shown = session.snapshot();
      updating = true;
      getTreeViewer().refresh();
      if (first) {
        getTreeViewer()
            .setExpandedElements(
                Stream.of(TOPS, GROUPS).filter(branch -> children(branch).size() < 100).toArray());
      }
      updating = false;
    }
  }

  /** Highlights what the editor has selected, where that is listed, and nothing else. */
  private void follow() {
    if (!leading) {
      updating = true;
      getTreeViewer()
          .setSelection(
              new StructuredSelection(
                  session.selection().items().stream()
                      .limit(MOST_CHILDREN)
                      .map(item -> Item.of(session, item.sort(), item.id()))
                      .toList()),
              false);
      updating = false;
    }
  }

  private List<?> children(Object entry) {
    if (shown.isEmpty()) {
      return List.of();
    }
    Model model = shown.get().model();
    if (entry == session) {
      return List.of(TOPS, GROUPS, PARAMETERS);
    } else if (entry instanceof Item item) {
      return item.sort() == Item.Sort.GROUP
          ? items(Item.Sort.EVENT, item.group().map(CcfGroup::members).orElse(List.of()))
          : inputs(item);
    } else if (entry.equals(TOPS)) {
      return items(Item.Sort.EVENT, shown.get().tops());
    } else if (entry.equals(GROUPS)) {
      return items(Item.Sort.GROUP, model.groups().keySet());
    }
    return items(
        Item.Sort.PARAMETER, entry.equals(PARAMETERS) ? model.parameters().keySet() : List.of());
  }

  private List<Item> inputs(Item gate) {
    return items(
        Item.Sort.EVENT,
        gate.formula().stream()
            .flatMap(formula -> formula.references().stream())
            .map(Formula.Reference::id)
            .distinct()
            .toList());
  }

  private List<Item> items(Item.Sort sort, Collection<String> ids) {
    return ids.stream().map(id -> Item.of(session, sort, id)).toList();
  }

  private final class Contents implements ITreeContentProvider {
    @Override
    public Object[] getElements(@Nullable Object input) {
      return getChildren(input);
    }

    @Override
    public Object[] getChildren(@Nullable Object parent) {
      Object entry = Objects.requireNonNull(parent);
      List<?> all = children(entry);
      List<Object> listed = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_CHILDREN)));
      if (all.size() > listed.size()) {
        listed.add(new More(entry, all.size() - listed.size()));
      }
      return listed.toArray();
    }

    @Override
    public @Nullable Object getParent(@Nullable Object entry) {
      return null;
    }

    @Override
    public boolean hasChildren(@Nullable Object entry) {
      return !children(Objects.requireNonNull(entry)).isEmpty();
    }
  }

  @Override
  public void dispose() {
    session.ignore(listener);
    session.selection().removeSelectionChangedListener(follower);
    super.dispose();
  }
}

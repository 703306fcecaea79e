package org.cofail.faulttree.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.cofail.faulttree.ui.diagram.DiagramPage;
import org.cofail.faulttree.ui.parts.Navigator;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.session.Fault;
import org.cofail.faulttree.ui.session.Item;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.tables.EventsPage;
import org.cofail.faulttree.ui.tables.GroupsPage;
import org.cofail.faulttree.ui.tables.ResultsPage;
import org.cofail.faulttree.xml.Place;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;

/** The editor's pages: keeps the one in view up to date, and turns between them. */
final class Pages implements Navigator {
  final Session session;
  final DiagramPage diagram;
  private final LazyPage<EventsPage> events;
  private final LazyPage<GroupsPage> groups;
  private final SourceEditor source;
  private final IntConsumer turn;
  private final Map<String, Page> byTitle = new LinkedHashMap<>();
  private final List<Page> inOrder;
  private int index;

  Pages(Session session, SourceEditor source, Composite container, IntConsumer turn) {
    this.session = session;
    this.source = source;
    this.turn = turn;
    diagram = new DiagramPage(container, session, this);
    events = new LazyPage<>(container, parent -> new EventsPage(parent, session, this));
    groups = new LazyPage<>(container, parent -> new GroupsPage(parent, session, this));
    byTitle.put("Diagram", diagram);
    byTitle.put("Events and Parameters", events);
    byTitle.put("CCF Groups", groups);
    byTitle.put(
        "Results", new LazyPage<>(container, parent -> new ResultsPage(parent, session, this)));
    inOrder = List.copyOf(byTitle.values());
    session.listen(() -> shown().ifPresent(Page::update));
    session.whenRead(
        () ->
            session
                .fault()
                .flatMap(Fault::place)
                .filter(place -> place.file().equals(session.source().path()))
                .ifPresent(this::showSource));
  }

  /** All but the source, which comes after them. */
  Map<String, Page> all() {
    return byTitle;
  }

  Optional<Page> shown() {
    return index < inOrder.size() ? Optional.of(inOrder.get(index)) : Optional.empty();
  }

  void turnedTo(int page) {
    index = page;
    session.selection().set(List.of());
    shown().ifPresent(Page::update);
  }

  private void turnTo(Page page) {
    if (!shown().equals(Optional.of(page))) {
      turn.accept(inOrder.indexOf(page));
    }
  }

  @Override
  public void show(Item item) {
    if (item.sort() == Item.Sort.GROUP) {
      turnTo(groups);
      groups.get().reveal(item);
      return;
    }
    if (item.sort() != Item.Sort.PARAMETER) {
      turnTo(diagram);
      if (diagram.reveal(item.id())) {
        return;
      }
    }
    turnTo(events);
    events.get().reveal(item);
  }

  @Override
  public void showDiagram() {
    turnTo(diagram);
  }

  @Override
  public void showSource(Place place) {
    if (place.file().equals(session.source().path())) {
      turn.accept(inOrder.size());
      source.showLine(place.line());
      return;
    }
    try {
      IDE.openEditor(
          session.site().getPage(), place.file().normalize().toUri(), FaultTreeEditor.ID, true);
      if (session.site().getPage().getActiveEditor() instanceof FaultTreeEditor other) {
        other.showLine(place.line());
      }
    } catch (PartInitException fault) {
      StatusManager.getManager().handle(fault.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}

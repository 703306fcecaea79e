package org.cofail.faulttree.ui.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.cofail.faulttree.ui.diagram.Picture;
import org.cofail.faulttree.ui.parts.Layouts;
import org.cofail.faulttree.ui.parts.Page;
import org.cofail.faulttree.ui.session.MissionTimes;
import org.cofail.faulttree.ui.session.Session;
import org.cofail.faulttree.ui.session.Source;
import org.cofail.faulttree.ui.wizards.ExportWizard;
import org.cofail.faulttree.xml.Place;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;

/** Five pages on one text, and so with one history of undo. */
public final class FaultTreeEditor extends MultiPageEditorPart implements IGotoMarker {
  /** The editor's extension id. */
  public static final String ID = "org.cofail.faultTreeEditor";

  private final SourceEditor source = new SourceEditor(this);
  private Optional<Composite> header = Optional.empty();
  private Optional<Pages> pages = Optional.empty();

  @Override
  public void init(@Nullable IEditorSite site, @Nullable IEditorInput input)
      throws PartInitException {
    if (!(input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme()))) {
      throw new PartInitException("The fault tree editor opens local files only.");
    }
    super.init(site, input);
    setPartName(located.getName());
  }

  @Override
  protected Composite createPageContainer(@Nullable Composite parent) {
    Composite whole = Layouts.page(Objects.requireNonNull(parent));
    Composite above = Layouts.page(whole);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(above);
    header = Optional.of(above);
    return Layouts.page(whole);
  }

  @Override
  protected void createPages() {
    try {
      setPageText(addPage(source, getEditorInput()), "Source");
    } catch (PartInitException fault) {
      throw new IllegalStateException(fault);
    }
    Session session = new Session(getEditorSite(), openSource());
    getSite().setSelectionProvider(session.selection());
    Pages made = new Pages(session, source, getContainer(), this::setActivePage);
    made.all()
        .forEach(
            (title, page) -> {
              int index = getPageCount() - 1;
              addPage(index, page.control());
              setPageText(index, title);
            });
    pages = Optional.of(made);
    TopEventBar bar = new TopEventBar(header.orElseThrow(), session, () -> ExportWizard.open(this));
    bar.fields().forEach(this::keepKeysFromSource);
    Banner banner = new Banner(header.orElseThrow(), session, made);
    Markers markers = new Markers(session, source);
    FileWatch watch = new FileWatch(session, this);
    session.listen(bar::update);
    session.listen(banner::update);
    session.listen(markers::update);
    getContainer()
        .addListener(
            SWT.Dispose,
            event -> {
              session.close();
              watch.stop();
              markers.clear();
            });
    setActivePage(0);
    // Save As, or a move in the workspace.
    source.addPropertyListener(
        (part, property) -> {
          if (property == PROP_INPUT) {
            setInputWithNotify(source.getEditorInput());
            setPartName(source.getEditorInput().getName());
            session.follow(openSource());
          }
        });
  }

  /** The fields above the pages belong to no page, so the source would take Paste and the like. */
  private void keepKeysFromSource(Control field) {
    MenuContributor menus = (MenuContributor) getEditorSite().getActionBarContributor();
    field.addListener(
        SWT.FocusIn,
        event -> {
          deactivateSite(true, false);
          menus.connect(this, !(field instanceof Text), null);
        });
    field.addListener(
        SWT.FocusOut,
        event -> {
          activateSite();
          menus.connect(this, true, getActiveEditor());
        });
  }

  private Source openSource() {
    IURIEditorInput input = (IURIEditorInput) source.getEditorInput();
    return new Source(
        Path.of(input.getURI()),
        source.document(),
        new MissionTimes(input),
        source::validateEditorInputState);
  }

  @Override
  protected void pageChange(int index) {
    pages.ifPresent(all -> all.turnedTo(index));
    super.pageChange(index);
  }

  @Override
  public void setFocus() {
    pages.flatMap(Pages::shown).ifPresentOrElse(Page::setFocus, super::setFocus);
  }

  @Override
  public void gotoMarker(@Nullable IMarker marker) {
    if (marker != null) {
      showLine(marker.getAttribute(IMarker.LINE_NUMBER, 1));
    }
  }

  void showLine(int line) {
    pages.orElseThrow().showSource(new Place(session().source().path(), line));
  }

  /** What the pages share. */
  public Session session() {
    return pages.orElseThrow().session;
  }

  /** The diagram as it stands; nothing while there is none or it is outdated. */
  public Optional<Picture> picture() {
    return pages.orElseThrow().diagram.picture();
  }

  TextEditor source() {
    return source;
  }

  @Override
  public void doSave(@Nullable IProgressMonitor monitor) {
    source.doSave(monitor);
  }

  @Override
  public void doSaveAs() {
    source.doSaveAs();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  /** Text tools reach the source whichever page is shown; so it also notices a change on disk. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == ITextEditor.class || type == AbstractTextEditor.class) {
      return type.cast(source);
    } else if (type == IContentOutlinePage.class && pages.isPresent()) {
      return type.cast(new OutlinePage(session(), pages.get()));
    } else if (type == IPropertySheetPage.class && pages.isPresent()) {
      return type.cast(new PropertiesPage(session()));
    }
    return type == IGotoMarker.class ? type.cast(this) : super.getAdapter(type);
  }
}

package org.finlay.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Land;
import org.finlay.model.design.Outline;
import org.finlay.ui.widget.Icons;

/** The editor of one design. Its pages share the design's one history. */
public final class DesignEditor extends MultiPageEditorPart implements ISaveablePart2 {
  private static final int DISK_CHECK_MILLISECONDS = 1000;

  private final List<DesignPage> pages = new ArrayList<>();

  public OpenDesign design() {
    return ((EditorInput) getEditorInput()).design();
  }

  public DesignPage activePage() {
    return pages.get(Math.max(0, getActivePage()));
  }

  String activePageName() {
    return getPageText(Math.max(0, getActivePage()));
  }

  /** Selects an element, and turns to its page. */
  public void reveal(Element element) {
    Element whole =
        !(element instanceof Item)
                && (element.eContainer() instanceof Item
                    || element.eContainer() instanceof Outline
                    || element instanceof Land)
            ? (Element) element.eContainer()
            : element;
    design().select(List.of(whole));
    IntStream.range(0, pages.size())
        .filter(page -> pages.get(page).holds(whole))
        .findFirst()
        .ifPresent(this::setActivePage);
  }

  @Override
  protected void createPages() {
    IConfigurationElement[] declared =
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.finlay.ui.pages");
    Arrays.sort(declared, Comparator.comparing(page -> page.getAttribute("order")));
    for (IConfigurationElement page : declared) {
      try {
        pages.add((DesignPage) page.createExecutableExtension("class"));
      } catch (CoreException e) {
        throw new IllegalStateException(e);
      }
      Composite holder = new Composite(getContainer(), SWT.NONE);
      holder.setLayout(new FillLayout());
      int index = addPage(holder);
      setPageText(index, page.getAttribute("name"));
      setPageImage(index, Icons.image(page.getAttribute("icon")));
    }
    design()
        .follow(
            getContainer(),
            () -> {
              setPartName(Ide.plain(design().file().name()));
              setTitleToolTip(getEditorInput().getToolTipText());
              firePropertyChange(IEditorPart.PROP_DIRTY);
            },
            OpenDesign.Aspect.MODEL,
            OpenDesign.Aspect.FILE);
    DesignSelection selection = new DesignSelection();
    selection.follow(getContainer(), design());
    getSite().setSelectionProvider(selection);
    watchDisk();
  }

  /** A page is filled when it is first shown. */
  @Override
  protected void pageChange(int index) {
    Composite holder = (Composite) getControl(index);
    if (holder.getChildren().length == 0) {
      pages.get(index).create(holder, design());
      holder.layout(true, true);
    }
    super.pageChange(index);
  }

  @Override
  public boolean isDirty() {
    return design().file().isDirty();
  }

  /**
   * The workbench's own question speaks of resources. The buttons are in the order of the answers'
   * codes.
   */
  @Override
  public int promptToSaveOnClose() {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            getSite().getShell(),
            "Unsaved Changes",
            Ide.plain("Save the changes to " + design().file().name() + "?"),
            SWT.NONE,
            "&Save",
            "&Don't Save",
            "Cancel");
    return answer == SWT.DEFAULT ? CANCEL : answer;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    monitor.setCanceled(!design().file().save());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    design().file().saveAs();
  }

  @Override
  public void dispose() {
    design().changed(OpenDesign.Aspect.CLOSED);
    super.dispose();
  }

  private void watchDisk() {
    Composite container = getContainer();
    container
        .getDisplay()
        .timerExec(
            DISK_CHECK_MILLISECONDS,
            () -> {
              if (!container.isDisposed() && container.isVisible()) {
                design().file().checkDisk();
              }
              if (!container.isDisposed()) {
                watchDisk();
              }
            });
  }
}

package org.finlay.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.finlay.model.design.Element;

/** Gives the selection of a design to the workbench's selection service, and takes one from it. */
final class DesignSelection implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private Optional<OpenDesign> design = Optional.empty();

  /** From now on it is that of a design, for as long as a widget lives. */
  void follow(Widget owner, OpenDesign followed) {
    design = Optional.of(followed);
    followed.follow(owner, this::announce, OpenDesign.Aspect.SELECTION);
    owner.addListener(SWT.Dispose, event -> design = Optional.empty());
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(design.map(OpenDesign::selection).orElse(List.of()));
  }

  /** What is no part of the design is left out. */
  @Override
  public void setSelection(ISelection selection) {
    if (design.isPresent() && selection instanceof IStructuredSelection items) {
      design
          .get()
          .select(
              Stream.of(items.toArray())
                  .filter(Element.class::isInstance)
                  .map(Element.class::cast)
                  .filter(design.get()::holds)
                  .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  private void announce() {
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }
}

package org.finlay.ui.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.IMenuService;
import org.finlay.edit.Roles;
import org.finlay.model.DesignException;
import org.finlay.model.Place;
import org.finlay.model.design.Element;
import org.finlay.model.design.Item;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Port;
import org.finlay.model.expression.Scope;
import org.finlay.ui.DesignPage;
import org.finlay.ui.Ide;
import org.finlay.ui.OpenDesign;
import org.finlay.ui.widget.Icons;
import org.finlay.ui.widget.Widgets;

/** The canvas with its palette, and the bar for the grid and for typed coordinates. */
public final class LayoutPage implements DesignPage {
  private static final int PALETTE_WIDTH = 180;

  private final PaletteViewer palette = new PaletteViewer();
  private LayoutCanvas canvas;

  public LayoutCanvas canvas() {
    return canvas;
  }

  public PaletteViewer palette() {
    return palette;
  }

  @Override
  public void create(Composite parent, OpenDesign design) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
    canvas = new LayoutCanvas(page, design);
    Widgets.filling(canvas.control());

    Composite side = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .hint(PALETTE_WIDTH, 100)
        .span(1, 2)
        .applyTo(side);
    new ToolFinder(side, palette, canvas);
    Widgets.filling(palette.createControl(side));
    canvas.domain().setPaletteRoot(Toolbox.of(canvas));
    canvas.domain().setPaletteViewer(palette);
    bar(Widgets.row(page), design);
    MenuManager menu = new MenuManager();
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    Ide.page()
        .getWorkbenchWindow()
        .getService(IMenuService.class)
        .populateContributionManager(menu, "popup:finlay.canvas");
    canvas
        .control()
        .addListener(
            SWT.Dispose,
            event ->
                PlatformUI.getWorkbench()
                    .getService(IMenuService.class)
                    .releaseContributions(menu));
  }

  @Override
  public boolean holds(Element element) {
    return element instanceof Item || element instanceof Port || element instanceof Outline;
  }

  private void bar(Composite bar, OpenDesign design) {
    ((RowLayout) bar.getLayout()).marginWidth = 6;
    ((RowLayout) bar.getLayout()).marginHeight = 2;
    Widgets.label(bar, "Layer");
    Combo layer = Widgets.choice(bar, List.of(), () -> canvas.control().setFocus());
    layer.setLayoutData(new RowData(110, SWT.DEFAULT));
    layer.addListener(SWT.Selection, event -> design.layers().activate(layer.getSelectionIndex()));
    design.follow(
        layer,
        () -> {
          Widgets.offer(layer, Roles.coppers(design.model()), 0);
          layer.select(design.layers().active());
        },
        OpenDesign.Aspect.DRAFT,
        OpenDesign.Aspect.LAYERS);
    Text grid = field(bar, "Grid", "automatic", 70);
    grid.addListener(
        SWT.Modify,
        event ->
            checked(
                grid,
                () ->
                    canvas.setGrid(
                        grid.getText().isBlank()
                            ? 0
                            : new Scope(design.model(), fault -> {})
                                .field(Place.DESIGN, "the grid", grid.getText())
                                .atLeast(1e-6)
                                .millimetres())));
    Button snap = Widgets.check(bar, "Snap", () -> canvas.setSnapping(!canvas.isSnapping()));
    snap.setSelection(canvas.isSnapping());
    snap.setToolTipText(
        "To pins, vertices, centre lines and the grid. Ctrl turns it off for the moment.");
    entry(field(bar, "Point", "x, y  or  @dx, dy", 150));
  }

  /**
   * Typing on the canvas while drawing goes into this field, and Enter hands the point to the tool.
   */
  private void entry(Text entry) {
    canvas
        .control()
        .addListener(
            SWT.KeyDown,
            event -> {
              boolean printable =
                  event.character > ' '
                      && event.character != SWT.DEL
                      && (event.stateMask & SWT.MOD1) == 0;
              if (printable && drawTool().isPresent()) {
                entry.setFocus();
                entry.setText(String.valueOf(event.character));
                entry.setSelection(1);
              }
            });
    entry.addListener(
        SWT.DefaultSelection,
        event ->
            checked(
                entry,
                () -> {
                  drawTool()
                      .orElseThrow(
                          () ->
                              new DesignException(
                                  Place.DESIGN, "pick something to draw from the palette first."))
                      .type(entry.getText());
                  entry.setText("");
                  canvas.control().setFocus();
                }));
    entry.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.ESC) {
            checked(entry, () -> entry.setText(""));
            canvas.control().setFocus();
          }
        });
  }

  private Optional<DrawTool> drawTool() {
    return canvas.tool().filter(DrawTool.class::isInstance).map(DrawTool.class::cast);
  }

  private static Text field(Composite bar, String label, String placeholder, int width) {
    Widgets.label(bar, label);
    Text text = new Text(bar, SWT.BORDER);
    text.setMessage(placeholder);
    text.setLayoutData(new RowData(width, SWT.DEFAULT));
    return text;
  }

  private static void checked(Text field, Runnable use) {
    try {
      use.run();
      field.setBackground(null);
    } catch (DesignException e) {
      field.setBackground(Icons.WRONG);
      Ide.status(Ide.explain(e));
    }
  }
}

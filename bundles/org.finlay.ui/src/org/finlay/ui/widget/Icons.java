package org.finlay.ui.widget;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.finlay.model.design.DimensionLine;
import org.finlay.model.design.Element;
import org.finlay.model.design.Outline;
import org.finlay.model.design.Port;
import org.finlay.ui.Theme;
import org.osgi.framework.FrameworkUtil;

/** The IDE's icons by name, and its colours. */
public final class Icons {
  public static final boolean IS_DARK = Theme.isDark();

  public static final Color PAPER = colour(IS_DARK ? 0x2B2E33 : 0xFFFFFF);
  public static final Color INK = colour(IS_DARK ? 0xE4E7EB : 0x202830);
  public static final Color FAINT = colour(IS_DARK ? 0xA4ADB8 : 0x68727E);
  public static final Color ERROR = colour(IS_DARK ? 0xFF8078 : 0xC02A24);

  /** The background of a wrong entry. */
  public static final Color WRONG = colour(IS_DARK ? 0x70302C : 0xFFD9D6);

  private static final ImageRegistry IMAGES = new ImageRegistry();

  private Icons() {}

  public static Color colour(int rgb) {
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** Shared: it must not be disposed. */
  public static Image image(String name) {
    if (IMAGES.getDescriptor(name) == null) {
      IMAGES.put(name, descriptor(name));
    }
    return IMAGES.get(name);
  }

  /** A square of one colour, shared like the icons. */
  public static Image swatch(Color colour) {
    String name = colour.getRGB().toString();
    if (IMAGES.getDescriptor(name) == null) {
      IMAGES.put(
          name,
          ImageDescriptor.createFromImageDataProvider(
              zoom ->
                  new ImageData(
                      16 * zoom / 100,
                      16 * zoom / 100,
                      1,
                      new PaletteData(colour.getRGB(), colour.getRGB()))));
    }
    return IMAGES.get(name);
  }

  /** The icon of something that is drawn on the board. */
  public static Image of(Element element) {
    String kind = element.eClass().getName();
    return image(
        element instanceof Port
            ? "port"
            : element instanceof Outline
                ? "fit"
                : element instanceof DimensionLine
                    ? "dimension"
                    : kind.replaceAll("(?<=.)(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT));
  }
}

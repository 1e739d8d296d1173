import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** Makes PNG files small in place: no wider than the manual shows them, and of 256 colours. */
public final class Shrink {
  private static final int WIDEST = 780;

  /** Colours that differ only in the other bits compete for the palette as one. */
  private static final int COARSE = 0xF8F8F8;

  private Shrink() {}

  public static void main(String[] files) throws IOException {
    for (String file : files) {
      ImageIO.write(indexed(narrowed(ImageIO.read(new File(file)))), "png", new File(file));
    }
  }

  private static BufferedImage narrowed(BufferedImage picture) {
    int width = Math.min(WIDEST, picture.getWidth());
    int height = picture.getHeight() * width / picture.getWidth();
    BufferedImage narrow = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = narrow.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
    graphics.drawImage(picture, 0, 0, width, height, null);
    graphics.dispose();
    return narrow;
  }

  /** With its commonest colours, and no dithering, which would not compress. */
  private static BufferedImage indexed(BufferedImage picture) {
    int width = picture.getWidth();
    int height = picture.getHeight();
    int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
    Map<Integer, Integer> counts = new HashMap<>();
    Arrays.stream(pixels).forEach(pixel -> counts.merge(pixel & COARSE, 1, Integer::sum));
    int[] palette =
        counts.keySet().stream()
            .sorted(Comparator.comparing(counts::get).reversed())
            .limit(256)
            // Repeating the high bits in the low ones keeps white white.
            .mapToInt(colour -> colour | colour >> 5 & 0x070707)
            .toArray();
    BufferedImage indexed =
        new BufferedImage(
            width,
            height,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, palette.length, palette, 0, false, -1, 0));
    Map<Integer, Integer> nearest = new HashMap<>();
    Arrays.setAll(pixels, i -> nearest.computeIfAbsent(pixels[i], own -> nearest(own, palette)));
    indexed.getRaster().setPixels(0, 0, width, height, pixels);
    return indexed;
  }

  private static int nearest(int colour, int[] palette) {
    return IntStream.range(0, palette.length)
        .boxed()
        .min(Comparator.comparingInt(i -> distance(colour, palette[i])))
        .orElseThrow();
  }

  private static int distance(int one, int other) {
    return IntStream.of(0, 8, 16)
        .map(shift -> (one >> shift & 0xFF) - (other >> shift & 0xFF))
        .map(difference -> difference * difference)
        .sum();
  }
}

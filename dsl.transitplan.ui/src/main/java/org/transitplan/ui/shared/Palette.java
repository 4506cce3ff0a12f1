package org.transitplan.ui.shared;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.transitplan.ide.answer.Sort;

/** The colour of each sort of word, for text and for icons. */
public final class Palette {
  private static final int ICON_PIXELS = 16;

  private Palette() {}

  /** A colour that can be read on a background. */
  public static Color text(Sort sort, Color background) {
    boolean dark = background.getRGB().getHSB()[2] < 0.5;
    int colour = colour(sort, dark);
    return new Color(new RGB(colour >> 16, (colour >> 8) & 0xff, colour & 0xff));
  }

  /** A dot, which belongs to the workbench and must not be disposed of. */
  public static Image icon(Sort sort) {
    String key = Language.PLUGIN + "." + sort;
    if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
      JFaceResources.getImageRegistry()
          .put(key, ImageDescriptor.createFromImageDataProvider(zoom -> dot(sort, zoom)));
    }
    return JFaceResources.getImageRegistry().get(key);
  }

  private static int colour(Sort sort, boolean dark) {
    return switch (sort) {
      case KEYWORD, SETTING, SNIPPET -> dark ? 0xe39ad0 : 0x7f0055;
      case COMMENT -> dark ? 0x8fb08f : 0x3f7f5f;
      case TEXT, FILE -> dark ? 0xe6b088 : 0xa31515;
      case NUMBER, UNIT, VALUE -> dark ? 0xa5d6c8 : 0x0b6e6e;
      case PLACE -> dark ? 0x8fc1ff : 0x0b4fc4;
      case LINE -> dark ? 0xffab70 : 0xb24700;
      case VEHICLE, PUPIL -> dark ? 0xc3adff : 0x6435c9;
      default -> dark ? 0xe5d38a : 0x795200;
    };
  }

  private static ImageData dot(Sort sort, int zoom) {
    int size = ICON_PIXELS * zoom / 100;
    ImageData image = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    double middle = (size - 1) / 2.0;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        double inside = size / 4.0 + 0.5 - Math.hypot(x - middle, y - middle);
        image.setPixel(x, y, colour(sort, false));
        image.setAlpha(x, y, (int) (255 * Math.max(0, Math.min(1, inside))));
      }
    }
    return image;
  }
}

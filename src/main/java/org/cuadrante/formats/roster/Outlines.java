package org.cuadrante.formats.roster;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;

/**
 * Draws text that {@link MachineFonts} has set into one PDF. Each outline is stored once, however
 * many pages show it.
 */
final class Outlines {

  /** How far a straight piece may stray from a curve: 0.04 of a point in the largest heading. */
  private static final double FLATNESS = MachineFonts.SIZE / 500;

  private final PdfContentByte ink;
  private final Map<String, PdfTemplate> drawn = new HashMap<>();

  Outlines(PdfContentByte ink) {
    this.ink = ink;
  }

  /** Draws in the present colour. The text goes with it, for a reader that can use it. */
  void draw(String text, float size, float left, float baseline) {
    PdfDictionary meaning = new PdfDictionary();
    meaning.put(PdfName.ACTUALTEXT, new PdfString(text, PdfObject.TEXT_UNICODE));
    float scale = size / MachineFonts.SIZE;
    ink.beginMarkedContentSequence(PdfName.SPAN, meaning, true);
    ink.addTemplate(drawn.computeIfAbsent(text, this::trace), scale, 0, 0, scale, left, baseline);
    ink.endMarkedContentSequence();
  }

  private PdfTemplate trace(String text) {
    Shape outline =
        AffineTransform.getScaleInstance(1, -1).createTransformedShape(MachineFonts.outline(text));
    Rectangle2D bounds = outline.getBounds();
    PdfTemplate template = ink.createTemplate(0, 0);
    template.setBoundingBox(
        new Rectangle(
            (float) bounds.getMinX(),
            (float) bounds.getMinY(),
            (float) bounds.getMaxX(),
            (float) bounds.getMaxY()));
    float[] point = new float[6];
    for (PathIterator path = outline.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
      switch (path.currentSegment(point)) {
        case PathIterator.SEG_MOVETO -> template.moveTo(point[0], point[1]);
        case PathIterator.SEG_LINETO -> template.lineTo(point[0], point[1]);
        default -> template.closePath();
      }
    }
    template.fill();
    return template;
  }
}

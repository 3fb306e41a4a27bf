package org.cuadrante.formats.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one PDF. Those of a version end with the version and the head of the audit chain, so
 * that a single page taken off a wall can be checked against the trail. Each page of a draft says
 * at its head and its foot that it is one.
 */
final class PdfPages {

  private static final float MARGIN = 28;
  private static final float FOOTER = 22;
  private static final float BANNER = 16;
  private static final float PADDING = 1.5f;
  private static final DateTimeFormatter PDF_DATE =
      DateTimeFormatter.ofPattern("'D:'uuuuMMddHHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Typeface face = new Typeface();
  private final Rectangle size;
  private final Document pdf;
  private final PdfWriter writer;
  private final PdfContentByte ink;
  private final Outlines outlines;
  private final String edition;
  private final String chain;
  private final @Nullable String draftWarning;

  PdfPages(RosterDocument document, Wording words, String title, Rectangle size) {
    this(
        new Imprint(
            (document.draft() ? words.label("draft") + " · " : "")
                + title
                + " · "
                + document.depot(),
            String.join(" · ", document.depot(), words.version())
                + (document.note().isBlank() ? "" : " · " + document.note()),
            document.draft()
                ? words.label("draftUnsealed")
                : words.text("chain", document.chainHead()),
            document.draft() ? words.label("draftWarning") : null,
            document.publishedAt(),
            words.locale()),
        title,
        size);
  }

  PdfPages(Imprint imprint, String kind, Rectangle size) {
    this.size = size;
    edition = imprint.edition();
    chain = imprint.seal();
    draftWarning = imprint.warning();

    pdf = new Document(size);
    writer = PdfWriter.getInstance(pdf, bytes);
    pdf.addTitle(imprint.title());

    pdf.addCreator("Cuadrante");
    pdf.setDocumentLanguage(imprint.locale().toLanguageTag());
    // Left alone, these two come from the clock, and no two downloads would be the same.
    writer.getInfo().put(PdfName.CREATIONDATE, new PdfString(PDF_DATE.format(imprint.madeAt())));
    byte[] id =
        UUID.nameUUIDFromBytes((kind + edition + chain).getBytes(UTF_8)).toString().getBytes(UTF_8);
    writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
    pdf.open();
    ink = writer.getDirectContent();
    outlines = new Outlines(ink);
  }

  /** Starts a page, and returns the part of it that is free to draw on. */
  Box newPage(String pageNumber) {
    pdf.newPage();
    float width = size.getWidth() - 2 * MARGIN;
    Box footer = new Box(MARGIN, size.getHeight() - MARGIN - FOOTER + 6, width, FOOTER);
    Pen small = Pen.of(7).in(Palette.MUTED);
    line(footer.left(), footer.top(), footer.right(), footer.top(), Palette.RULE);
    text(edition, footer.row(2, 10), small);
    text(chain, footer.row(11, 10).column(0, width - 80), small);
    text(pageNumber, footer.row(11, 10), small.right());
    Box body = new Box(MARGIN, MARGIN, width, footer.top() - MARGIN - 4);
    if (draftWarning == null) {
      return body;
    }
    Box banner = body.row(-BANNER / 2, BANNER);
    fill(banner, Palette.DRAFT);
    text(draftWarning, banner, Pen.of(10).heavy().centred().in(Palette.PAPER));
    return body.row(BANNER - 4, body.height() - BANNER + 4);
  }

  /** Lists the present page in the viewer's side panel. */
  void bookmark(String title) {
    PdfOutline entry =
        new PdfOutline(ink.getRootOutline(), new PdfDestination(PdfDestination.FIT), title);
    entry.setOpen(false);
  }

  void fill(Box box, Color colour) {
    if (!colour.equals(Palette.PAPER)) {
      ink.setColorFill(colour);
      ink.rectangle(box.left(), size.getHeight() - box.bottom(), box.width(), box.height());
      ink.fill();
    }
  }

  void line(float fromX, float fromY, float toX, float toY, Color colour) {
    ink.setColorStroke(colour);
    ink.setLineWidth(0.4f);
    ink.moveTo(fromX, size.getHeight() - fromY);
    ink.lineTo(toX, size.getHeight() - toY);
    ink.stroke();
  }

  void underline(Box box, Color colour) {
    line(box.left(), box.bottom(), box.right(), box.bottom(), colour);
  }

  /** One line of text, halfway down its box and never wider than it. */
  void text(String text, Box box, Pen pen) {
    Typeface.Fitted fitted = face.fit(text, pen.size(), box.width() - 2 * PADDING);
    float left =
        switch (pen.align()) {
          case LEFT -> box.left() + PADDING;
          case CENTRE -> box.left() + (box.width() - fitted.width()) / 2;
          case RIGHT -> box.right() - PADDING - fitted.width();
        };
    float baseline = size.getHeight() - box.top() - box.height() / 2 - pen.size() * 0.35f;
    ink.setColorFill(pen.colour());
    if (fitted.outlined()) {
      outlines.draw(fitted.text(), fitted.size(), left, baseline);
      return;
    }
    if (pen.bold()) {
      // The font has one weight, so bold letters are outlined as well as filled.
      ink.setColorStroke(pen.colour());
      ink.setLineWidth(fitted.size() / 28);
    }
    ink.beginText();
    ink.setTextRenderingMode(
        pen.bold()
            ? PdfContentByte.TEXT_RENDER_MODE_FILL_STROKE
            : PdfContentByte.TEXT_RENDER_MODE_FILL);
    ink.setFontAndSize(face.font(), fitted.size());
    ink.moveText(left, baseline);
    ink.showText(fitted.text());
    ink.endText();
  }

  /** Whether {@link #text} would draw every letter of this. */
  boolean canPrint(String text) {
    return face.canPrint(text);
  }

  byte[] finish() {
    pdf.close();
    return bytes.toByteArray();
  }
}

package org.cuadrante.formats.roster;

import java.awt.Color;

/** How a piece of text is set in its box. */
record Pen(float size, boolean bold, Color colour, Align align) {

  enum Align {
    LEFT,
    CENTRE,
    RIGHT
  }

  static Pen of(float size) {
    return new Pen(size, false, Palette.INK, Align.LEFT);
  }

  Pen heavy() {
    return new Pen(size, true, colour, align);
  }

  Pen in(Color other) {
    return new Pen(size, bold, other, align);
  }

  Pen centred() {
    return new Pen(size, bold, colour, Align.CENTRE);
  }

  Pen right() {
    return new Pen(size, bold, colour, Align.RIGHT);
  }
}

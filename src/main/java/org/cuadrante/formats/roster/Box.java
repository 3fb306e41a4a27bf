package org.cuadrante.formats.roster;

/** A rectangle on a page, in points from its top left corner. */
record Box(float left, float top, float width, float height) {

  float right() {
    return left + width;
  }

  float bottom() {
    return top + height;
  }

  /** A column of this box, which begins this far from its left edge. */
  Box column(float offset, float columnWidth) {
    return new Box(left + offset, top, columnWidth, height);
  }

  /** A row of this box, which begins this far from its top edge. */
  Box row(float offset, float rowHeight) {
    return new Box(left, top + offset, width, rowHeight);
  }
}

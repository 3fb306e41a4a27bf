package org.cuadrante.formats.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypefaceTest {

  private static final String ARABIC = "محمد الأحمد";

  /** Unicode has given this number to no letter, so no font has it. */
  private static final String NO_LETTER = "\u0378";

  @Test
  void lettersThatItLacksAreOutlinedInTheMachinesFontsAndTheFileStaysTheSame() throws IOException {
    assumeTrue(MachineFonts.canDraw(ARABIC), "This machine has no Arabic font");
    Typeface.Fitted fitted = new Typeface().fit(ARABIC, 10, 500);
    byte[] wall = wallWith(ARABIC);

    assertThat(fitted.outlined()).isTrue();
    assertThat(MachineFonts.width("محمد"))
        .as("joined letters are narrower than separate ones")
        .isLessThan(Stream.of("م", "ح", "م", "د").map(MachineFonts::width).reduce(0f, Float::sum));
    assertThat(RosterPdfTest.pages(wall)).noneMatch(page -> page.matches("(?s).*(\\?|no font).*"));
    assertThat(wallWith(ARABIC)).isEqualTo(wall);
  }

  @Test
  void aNameThatNoFontHasGivesWayToTheStaffNumber() throws IOException {
    assertThat(RosterPdfTest.pages(wallWith("Li " + NO_LETTER)))
        .allMatch(page -> page.contains("No. 77 (no font for the name)"));
    assertThat(new Typeface().fit("Depot " + NO_LETTER, 10, 500).text()).isEqualTo("Depot ?");
  }

  private static byte[] wallWith(String name) {
    RosterDocument sample = Documents.sample();
    return WallRosterPdf.write(
        RosterDocument.draftOf(
            "Trial", sample.publishedAt(), sample.roster(), Map.of(1, new Holder("77", name))),
        Locale.ENGLISH);
  }

  @Test
  void aHebrewNameIsDrawnFromItsLastLetterAndItsNumberFromItsFirst() {
    assertThat(new Typeface().fit("12 דן לוי", 10, 500).text())
        .isEqualTo("12 " + new StringBuilder("דן לוי").reverse());
  }
}

package org.cuadrante.web.calendar;

import static java.util.stream.Collectors.toMap;

import jakarta.faces.model.SelectItem;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.cuadrante.depot.DepotContents;
import org.cuadrante.depot.calendar.DayTypes;
import org.cuadrante.model.PeriodType;

/** The choice of a period type for each shift of a day. */
public final class DayInput implements Serializable {
  private static final long serialVersionUID = 1L;

  private final List<ShiftInput> shifts;

  DayInput(DepotContents depot, DayTypes chosen) {
    shifts =
        depot.settings().shifts().stream()
            .map(
                shift ->
                    new ShiftInput(
                        shift,
                        depot.periodTypes().stream()
                            .filter(type -> type.shift() == shift)
                            .map(PeriodType::id)
                            .toList(),
                        chosen.in(shift).orElse("")))
            .toList();
  }

  public List<ShiftInput> getShifts() {
    return shifts;
  }

  DayTypes toDayTypes() {
    return new DayTypes(
        shifts.stream()
            .filter(input -> !input.type.isEmpty())
            .collect(toMap(input -> input.shift, input -> input.type)));
  }

  /**
   * One shift's list of types. Its values are positions, since a browser may alter the spaces in a
   * name.
   */
  public static final class ShiftInput implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int NONE = -1;
    private static final int NO_SERVICE = -2;

    private final char shift;
    private final List<String> types;
    private String type;

    private ShiftInput(char shift, List<String> types, String type) {
      this.shift = shift;
      this.types = types;
      this.type = type;
    }

    public String getLetter() {
      return String.valueOf(shift);
    }

    public List<SelectItem> getOptions() {
      return IntStream.range(0, types.size())
          .mapToObj(index -> new SelectItem(index, types.get(index)))
          .toList();
    }

    public int getChoice() {
      return type.equals(DayTypes.NO_SERVICE) ? NO_SERVICE : types.indexOf(type);
    }

    public void setChoice(int choice) {
      type =
          switch (choice) {
            case NONE -> "";
            case NO_SERVICE -> DayTypes.NO_SERVICE;
            default -> types.get(choice);
          };
    }
  }
}

"use strict";

// Picks dates in the coloured year, by pointer or keyboard. The two date fields hold the choice.
{
  const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7, PageUp: -28, PageDown: 28 };
  const days = () => [...document.querySelectorAll(".year [data-date]")];
  const dayOf = (event) => event.target.closest?.(".year [data-date]");
  const field = (name) => document.getElementById(`change:${name}`);
  let anchor = null;
  let dragging = false;

  const makeTabStop = (stop) => days().forEach((day) => (day.tabIndex = day === stop ? 0 : -1));

  const showChoice = () => {
    const first = field("first")?.value;
    const last = field("last")?.value || first;
    for (const day of field("first") ? days() : []) {
      day.setAttribute("aria-pressed", Boolean(first) && first <= day.dataset.date && day.dataset.date <= last);
    }
  };

  const pick = (day, extend) => {
    makeTabStop(day);
    if (field("first")) {
      anchor = extend && anchor ? anchor : day.dataset.date;
      [field("first").value, field("last").value] = [anchor, day.dataset.date].sort();
      showChoice();
    }
  };

  const refresh = () => {
    makeTabStop(days().find((day) => day.dataset.date === anchor) ?? days()[0]);
    showChoice();
  };

  document.addEventListener("pointerdown", (event) => {
    dragging = Boolean(dayOf(event)) && event.button === 0;
    if (dragging) pick(dayOf(event), event.shiftKey);
  });
  document.addEventListener("pointerover", (event) => dragging && dayOf(event) && pick(dayOf(event), true));
  document.addEventListener("pointerup", () => (dragging = false));
  document.addEventListener("pointercancel", () => (dragging = false));
  // A click that no pointer made comes from Enter, the space bar or a screen reader.
  document.addEventListener("click", (event) => event.detail === 0 && dayOf(event) && pick(dayOf(event), event.shiftKey));
  document.addEventListener("keydown", (event) => {
    const next = dayOf(event) && days()[days().indexOf(dayOf(event)) + STEPS[event.key]];
    if (next) {
      event.preventDefault();
      if (event.shiftKey) pick(next, true);
      makeTabStop(next);
      next.focus();
    }
  });
  document.addEventListener("change", showChoice);
  $(document).on("pfAjaxComplete", refresh);
  refresh();
}

// In a season's week, Tuesday to Friday follow Monday for as long as they were the same as it.
document.addEventListener("change", ({ target: monday }) => {
  const cell = monday.closest(".season-week tr:first-child td");
  if (cell) {
    const before = monday.dataset.before ?? monday.querySelector("[selected]")?.value;
    [...cell.closest("tbody").rows]
      .slice(1, 5)
      .map((row) => row.cells[cell.cellIndex].querySelector("select"))
      .filter((day) => day.value === before)
      .forEach((day) => (day.value = monday.value));
    monday.dataset.before = monday.value;
  }
});

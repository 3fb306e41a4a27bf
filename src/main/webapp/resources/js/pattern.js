"use strict";

// Paints a cycle on a grid of weeks. The text field holds the cycle; the grid only draws and edits it.
{
  const OFF = ".";
  const LONGEST = 1100;
  const STEPS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -7, ArrowDown: 7 };
  const grid = document.getElementById("painter");
  const text = document.getElementById("pattern:cycle");
  const anchor = document.getElementById("pattern:anchor");
  const shifts = [...grid.dataset.shifts];
  const cycle = () => [...text.value.replace(/\s/g, "")].slice(0, LONGEST);
  const cells = () => [...grid.querySelectorAll("button")];
  let brush = null;

  const weekday = (day, length) => {
    const date = new Date(anchor.valueAsNumber + day * 86400000);
    return isNaN(date) ? "" : date.toLocaleDateString(document.documentElement.lang, { weekday: length, timeZone: "UTC" });
  };

  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

  const show = (cell, day, letter) => {
    const meaning = letter === OFF ? grid.dataset.off : letter;
    cell.textContent = meaning;
    cell.className = shifts.includes(letter) ? `shift-${shifts.indexOf(letter) % 3}` : "off";
    cell.setAttribute("aria-label", `${grid.dataset.week} ${Math.floor(day / 7) + 1}, ${weekday(day, "long")}: ${meaning}`);
  };

  const draw = () => {
    grid.replaceChildren(element("span", ""), ...[0, 1, 2, 3, 4, 5, 6].map((day) => element("span", weekday(day, "short"))));
    cycle().forEach((letter, day) => {
      if (day % 7 === 0) grid.append(element("span", `${grid.dataset.week} ${day / 7 + 1}`));
      const cell = Object.assign(element("button", ""), { type: "button", tabIndex: day === 0 ? 0 : -1 });
      show(cell, day, letter);
      grid.append(cell);
    });
  };

  const write = (letters) => {
    text.value = letters.join("");
    text.dispatchEvent(new Event("change", { bubbles: true }));
  };

  const paint = (cell, letter) => {
    const letters = cycle();
    const day = cells().indexOf(cell);
    letters[day] = letter ?? [...shifts, OFF][shifts.indexOf(letters[day]) + 1];
    show(cell, day, letters[day]);
    write(letters);
    return letters[day];
  };

  const isCell = (event) => event.target.matches("button");

  grid.addEventListener("pointerdown", (event) => isCell(event) && event.button === 0 && (brush = paint(event.target)));
  grid.addEventListener("pointerover", (event) => isCell(event) && brush && paint(event.target, brush));
  document.addEventListener("pointerup", () => (brush = null));
  document.addEventListener("pointercancel", () => (brush = null));
  // A click that no pointer made comes from Enter, the space bar or a screen reader.
  grid.addEventListener("click", (event) => isCell(event) && event.detail === 0 && paint(event.target));
  grid.addEventListener("keydown", (event) => {
    const next = cells()[cells().indexOf(event.target) + STEPS[event.key]];
    if (next) {
      event.preventDefault();
      cells().forEach((cell) => (cell.tabIndex = cell === next ? 0 : -1));
      next.focus();
    }
  });
  document.getElementById("addWeek").addEventListener("click", () => {
    write([...cycle(), ...(shifts[0].repeat(5) + OFF + OFF)]);
    draw();
  });
  document.getElementById("removeWeek").addEventListener("click", () => {
    write(cycle().slice(0, Math.max(7, Math.floor((cycle().length - 1) / 7) * 7)));
    draw();
  });
  text.addEventListener("input", draw);
  anchor.addEventListener("change", draw);
  draw();
}

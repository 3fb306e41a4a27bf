"use strict";

// The menus of the top bar are <details>, which by themselves stay open until clicked again.
const closeMenus = (except) =>
  document.querySelectorAll("details.menu[open]").forEach((menu) => (menu.open = menu.contains(except)));

document.addEventListener("click", (event) => closeMenus(event.target));
document.addEventListener("keydown", (event) => event.key === "Escape" && closeMenus(null));

// A fold with an id stays open when its form is drawn again, and no fold hides an error.
const unfolded = new Set();
const unfold = () =>
  document.querySelectorAll("details[id]").forEach((fold) => {
    fold.open ||= unfolded.has(fold.id) || fold.querySelector(".ui-message-error") !== null;
  });

document.addEventListener("toggle", ({ target }) => unfolded[target.open ? "add" : "delete"](target.id), true);
document.addEventListener("DOMContentLoaded", unfold);

// A message at the top of the page is no use to somebody who has scrolled past it.
window.jQuery?.(document).on("pfAjaxComplete", (event, request) => {
  unfold();
  if (request?.pfArgs?.validationFailed) {
    document.querySelector(".messages .problem, .ui-message-error")?.scrollIntoView({ block: "nearest" });
  }
});

// Where they are wider than the window, the navigation and a month open with "here" in view.
document.addEventListener("DOMContentLoaded", () => {
  for (const here of document.querySelectorAll(".steps [aria-current=page], .grid-box [aria-current=date]")) {
    const box = here.closest(".steps, .grid-box");
    box.scrollTo({ left: here.offsetLeft - box.clientWidth * 0.6 });
  }
});

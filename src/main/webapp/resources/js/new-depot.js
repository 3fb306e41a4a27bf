"use strict";

// Offers the browser's own time zone for a new depot, since it is nearly always the right one.
{
  const zones = document.getElementById("new:timeZone");
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if ([...zones.options].some((option) => option.value === own)) {
    zones.value = own;
  }
}

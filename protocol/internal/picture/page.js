"use strict";
const byId = (id) => document.getElementById(id);
const explorer = byId("explorer");
const slider = byId("slider");
const stops = [...explorer.querySelectorAll("template")];
const cards = [...document.querySelectorAll(".card")];
const values = explorer.querySelector(".values");
const criticalStops = [...values.children].map((button) => Number(button.dataset.stop));
const stageZoom = 1.5;
// A dragged thumb jumps to a critical value from this many stops away.
const snapReach = Number(slider.dataset.perCell) > 8 ? 1 : 0;
let dragging = false;

function show(index) {
  const stop = stops[index];
  const card = cards[stop.dataset.card];
  const figure = (stop.content.firstElementChild ?? card.querySelector("svg")).cloneNode(true);
  figure.style.width = figure.getAttribute("width") * stageZoom + "px";
  byId("figure").replaceChildren(figure);
  byId("facts").replaceChildren(card.querySelector(".facts").cloneNode(true));
  byId("value").textContent = stop.dataset.value;
  byId("caveats").textContent = stop.dataset.caveats;
  slider.value = index;
  const critical = criticalStops.includes(index) ? ", critical: " : ": ";
  slider.setAttribute("aria-valuetext", stop.dataset.value + critical + card.querySelector(".description").textContent);
  for (const other of cards) other.classList.toggle("current", other === card);
  for (const mark of explorer.querySelectorAll("[data-stop]")) {
    mark.classList.toggle("current", Number(mark.dataset.stop) === index);
  }
}

// Labels that would touch go on two rows, and if they still would, only every fifth stays.
function spaceValues() {
  const touch = (step) => [...values.children].some((button, i, all) =>
    i >= step && all[i - step].getBoundingClientRect().right > button.getBoundingClientRect().left);
  values.classList.remove("staggered", "sparse");
  values.classList.toggle("staggered", touch(1));
  values.classList.toggle("sparse", touch(2));
}

slider.addEventListener("pointerdown", () => { dragging = true; });
for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => { dragging = false; });

slider.addEventListener("input", () => {
  const index = slider.valueAsNumber;
  show(criticalStops.find((stop) => dragging && Math.abs(stop - index) <= snapReach) ?? index);
});

slider.addEventListener("keydown", (event) => {
  const index = slider.valueAsNumber;
  if (event.key === "PageUp" || (event.shiftKey && event.key === "ArrowRight")) {
    show(criticalStops.find((stop) => stop > index) ?? stops.length - 1);
  } else if (event.key === "PageDown" || (event.shiftKey && event.key === "ArrowLeft")) {
    show(criticalStops.findLast((stop) => stop < index) ?? 0);
  } else {
    return;
  }
  event.preventDefault();
});

for (const button of document.querySelectorAll("button[data-stop]")) {
  button.addEventListener("click", () => {
    show(Number(button.dataset.stop));
    slider.focus({ preventScroll: true });
    explorer.scrollIntoView({ block: "nearest" });
  });
}

explorer.hidden = false;
addEventListener("resize", spaceValues);
spaceValues();
show(slider.valueAsNumber);
slider.focus({ preventScroll: true });

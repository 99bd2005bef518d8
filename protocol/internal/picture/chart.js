"use strict";
const byId = (id) => document.getElementById(id);
const chart = byId("chart");
const cards = [...document.querySelectorAll(".card")];
const stageZoom = 1.4;
let current;

function show(region) {
  if (region === current) return;
  current = region;
  const card = cards[region];
  const figure = card.querySelector("svg").cloneNode(true);
  figure.style.width = figure.getAttribute("width") * stageZoom + "px";
  byId("figure").replaceChildren(figure);
  byId("value").replaceChildren(...card.querySelector("button").cloneNode(true).childNodes);
  byId("facts").replaceChildren(card.querySelector(".facts").cloneNode(true));
  for (const other of cards) other.classList.toggle("current", other === card);
  for (const area of chart.querySelectorAll("[data-region]")) {
    area.classList.toggle("current", Number(area.dataset.region) === region);
  }
}

// Not pointerover, which also comes when the page scrolls under a resting mouse.
for (const type of ["pointermove", "pointerdown"]) {
  chart.addEventListener(type, ({ target }) => {
    if (target.dataset.region) show(Number(target.dataset.region));
  });
}

chart.addEventListener("keydown", (event) => {
  const step = { ArrowRight: 1, ArrowLeft: cards.length - 1 }[event.key];
  if (step === undefined) return;
  show((current + step) % cards.length);
  event.preventDefault();
});

cards.forEach((card, region) => card.querySelector("button").addEventListener("click", () => {
  show(region);
  chart.focus();
}));

byId("member").hidden = false;
show(0);
chart.focus({ preventScroll: true });

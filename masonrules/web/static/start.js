// The first screen: an edition and a check, or an example.

import { catalogue, edition, titleOf } from "./catalogue.js";
import { byId, fill, h, trouble } from "./dom.js";
import { openFile, replaceDesign } from "./files.js";
import { on, setting, state } from "./state.js";

let chosen = "";

const card = (onclick, title, ...lines) =>
  h(
    "button.card",
    { onclick, title: lines.at(-1) },
    h("strong", {}, title),
    lines.filter(Boolean).map((line) => h("span.help", {}, line)),
  );

async function drawChecks() {
  const code = chosen;
  byId("start-about").textContent = catalogue.editions.find(({ id }) => id === code)?.description ?? "";
  fill(byId("start-checks"), h("p.help", {}, "Reading the rules…"));
  const { checks, errors } = await edition(code);
  if (chosen !== code) return;
  const offer = ([check, { title, description, starter }]) => {
    const design = () => ({ format: "1", code, check, name: title, inputs: structuredClone(starter) });
    return card(() => replaceDesign(design(), "", `${check}.yaml`), title, description);
  };
  const offers = Object.entries(checks).map(offer);
  fill(byId("start-checks"), errors.length ? trouble("The rules of this edition have errors", errors) : offers);
}

// The example with the most elements is a whole job, and the best place to start.
const jobsFirst = () => catalogue.examples.toSorted((a, b) => b.elements - a.elements);

function drawExamples() {
  const offer = ({ file, name, code, about, text }) =>
    card(() => openFile(new Blob([text]), file), name, titleOf(code), about);
  fill(byId("start-examples"), jobsFirst().map(offer));
}

function drawEditions() {
  const ids = catalogue.editions.map(({ id }) => id);
  const likely = [chosen, state.design && setting("code").toLowerCase(), ...jobsFirst().map(({ code }) => code), ids[0]];
  chosen = likely.find((id) => ids.includes(id));
  const offer = ({ id, title }) => {
    const onchange = () => {
      chosen = id;
      drawChecks();
    };
    return h("label.tick", {}, h("input", { type: "radio", name: "edition", checked: id === chosen, onchange }), title);
  };
  fill(byId("start-edition"), catalogue.editions.map(offer));
  revealChosen();
}

// The checks on offer belong to this edition, so it must not lie out of sight in the list.
function revealChosen() {
  const list = byId("start-edition");
  const row = list.querySelector(":checked")?.parentNode;
  if (row) list.scrollTop += Math.max(0, row.getBoundingClientRect().bottom + 24 - list.getBoundingClientRect().bottom);
}

// Coming from a design, the list opens on that design's edition.
on("page", () => {
  if (byId("page-new").hidden || !catalogue.editions.length) return;
  if (state.design) chosen = "";
  drawEditions();
  drawChecks();
});

on("rules", () => {
  drawEditions();
  drawChecks();
  drawExamples();
});

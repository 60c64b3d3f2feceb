// The first screen: an edition and a check, or an example.

import { catalogue, edition, editionOptions, titleOf } from "./catalogue.js";
import { byId, fill, h, trouble } from "./dom.js";
import { openFile, replaceDesign } from "./files.js";
import { on, setting, state } from "./state.js";

const chooser = byId("start-edition");

const card = (onclick, title, ...lines) =>
  h("button.card", { onclick }, h("strong", {}, title), lines.filter(Boolean).map((line) => h("span.help", {}, line)));

async function drawChecks() {
  const code = chooser.value;
  byId("start-about").textContent = catalogue.editions.find(({ id }) => id === code)?.description ?? "";
  fill(byId("start-checks"), h("p.help", {}, "Reading the rules…"));
  const { checks, errors } = await edition(code);
  if (chooser.value !== code) return;
  const offer = ([check, { title, description, starter }]) => {
    const design = () => ({ format: "1", code, check, name: title, inputs: structuredClone(starter) });
    return card(() => replaceDesign(design(), "", `${check}.yaml`), title, description);
  };
  const offers = Object.entries(checks).map(offer);
  fill(byId("start-checks"), errors.length ? trouble("The rules of this edition have errors", errors) : offers);
}

function drawExamples() {
  const offer = ({ file, name, code, about, text }) =>
    card(() => openFile(new Blob([text]), file), name, titleOf(code), about);
  fill(byId("start-examples"), catalogue.examples.map(offer));
}

chooser.onchange = drawChecks;
on("rules", () => {
  const chosen = chooser.value || (state.design && setting("code"));
  fill(chooser, editionOptions());
  if (catalogue.editions.some(({ id }) => id === chosen)) chooser.value = chosen;
  drawChecks();
  drawExamples();
});

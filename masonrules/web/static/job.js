// The list of elements with their verdicts, and adding, copying, moving and removing one.

import { edition } from "./catalogue.js";
import { byId, fill, h, option, plural, refill, verdictMark, verdictWord } from "./dom.js";
import { copyElement, mentions, moveElement, removeElement } from "./editing.js";
import { startCheck } from "./element.js";
import { undoable } from "./notice.js";
import { elements, on, own, reshaped, setting, state } from "./state.js";

const adder = byId("add-element");
const titles = new WeakMap(); // of each element's check, so that the list keeps its shape while it is checked

function row(element, index, { verdict = "pending", utilisation = "-", title, mistakes, example } = {}) {
  if (title !== undefined) titles.set(element, title);
  const name = element.name || `Element ${index + 1}`;
  const standing = mistakes ? `${mistakes} to correct` : verdictWord(verdict);
  const about = titles.get(element) !== name && titles.get(element);
  const button = {
    onclick: () => {
      reshaped({ element: index });
      byId("inputs").scrollTop = byId("results").scrollTop = 0;
    },
    "aria-current": index === state.element ? "true" : undefined,
    "data-key": `element ${index}`,
  };
  return h(
    "li",
    {},
    h(
      "button",
      button,
      verdictMark(verdict),
      h("span.name", {}, name),
      h("span.figure", {}, utilisation !== "-" && utilisation),
      h("span.help", { title: about || "" }, standing, example ? h("span.example", {}, " · example values") : about && ` · ${about}`),
    ),
  );
}

function drawList(listed = []) {
  if (!state.design) return;
  const verdicts = listed.map(({ verdict }) => verdict);
  const count = (verdict) => `${verdicts.filter((each) => each === verdict).length} ${verdictWord(verdict).toLowerCase()}`;
  const counts = [...new Set(verdicts)].map(count).join(", ");
  fill(byId("tally"), plural(elements().length, "element"), counts && `: ${counts}`);
  byId("job").classList.toggle("several", elements().length > 1);
  refill(
    byId("elements"),
    elements().map((element, index) => row(element, index, listed[index])),
  );
}

// Within the list alone: the page itself must not move.
function revealCurrent() {
  const list = byId("elements");
  const { offsetTop = 0, offsetHeight = 0 } = list.children[state.element] ?? {};
  list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight));
}

function drawActions() {
  const last = elements().length - 1;
  const action = (text, onclick, disabled = false) =>
    h("button.link", { onclick, disabled, "data-key": text, "aria-label": text.replace(/^\S+/, "$& this element") }, text);
  const copy = () => {
    copyElement();
    reshaped();
    byId("name").select();
  };
  const move = (by) => () => {
    moveElement(by);
    reshaped();
  };
  const drop = () => {
    const links = mentions(own()).length;
    const broken = links ? ` That breaks ${plural(links, "link")} to it.` : "";
    undoable(`Removed ${own().name || "the element"}.${broken}`, () => {
      removeElement();
      reshaped();
    });
  };
  refill(
    byId("element-actions"),
    action("Rename", () => byId("name").select()),
    action("Copy", copy),
    last > 0 && [
      action("Move up", move(-1), state.element === 0),
      action("Move down", move(1), state.element === last),
      action("Remove", drop),
    ],
  );
}

async function drawAdder() {
  const code = state.design && setting("code").toLowerCase();
  if (!code) return;
  const { checks } = await edition(code);
  if (code !== setting("code").toLowerCase()) return;
  const offers = Object.entries(checks).map(([name, { title }]) => option(name, title));
  fill(adder, option("", "+ Add an element…"), offers);
  adder.onchange = () => {
    startCheck(code, adder.value, true);
    adder.value = "";
  };
}

on("reshape", () => {
  if (!state.design) return;
  drawList();
  drawActions();
  drawAdder();
  revealCurrent();
});
on("rules", drawAdder);
for (const event of ["pending", "refused", "lost"]) on(event, () => drawList());
on("view", (view) => drawList(view.elements));

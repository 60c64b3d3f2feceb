// Which element is in view, and its name, edition and check.

import { catalogue, edition, editionOptions, knownChecks, titleOf } from "./catalogue.js";
import { byId, fill, h, option, refill, verdictMark, verdictWord } from "./dom.js";
import { addElement, removeElement } from "./editing.js";
import { attempt, notify, undoable } from "./notice.js";
import { Refused, ask } from "./server.js";
import { asked, edited, elements, emit, on, own, reshaped, setting, state } from "./state.js";

let switchingTo = "";

const codeId = () => setting("code").toLowerCase();
const checkName = () => setting("check").toLowerCase();

function drawElements(verdicts = []) {
  const tab = (element, index) => {
    const verdict = verdicts[index]?.verdict ?? "pending";
    const choose = () => reshaped({ element: index });
    return h(
      "button.chip",
      { onclick: choose, "aria-pressed": String(index === state.element), "data-key": `element ${index}` },
      verdictMark(verdict),
      element.name || `Element ${index + 1}`,
      h("span.unseen", {}, `: ${verdictWord(verdict)}`),
    );
  };
  const add = () => {
    addElement();
    reshaped();
    byId("name").select();
  };
  const drop = () =>
    undoable(`Removed ${own().name || "the element"}.`, () => {
      removeElement();
      reshaped();
    });
  const several = elements().length > 1;
  refill(
    byId("elements"),
    several && elements().map(tab),
    h("button.link", { onclick: add, "data-key": "add" }, "Add an element"),
    several && h("button.link", { onclick: drop, "data-key": "remove" }, "Remove this element"),
  );
}

function drawChoices() {
  if (!state.design) return;
  const lacks = ({ id }) => knownChecks(id) && !(checkName() in knownChecks(id)) && id !== codeId();
  const others = catalogue.editions.filter(lacks);
  const unknown = !catalogue.editions.some(({ id }) => id === codeId());
  const options = [
    unknown && option(codeId(), codeId() || "Choose…"),
    editionOptions(catalogue.editions.filter((each) => !lacks(each))),
    others.length > 0 && h("optgroup", { label: "Without this check" }, editionOptions(others)),
  ];
  fill(byId("edition"), options).value = switchingTo || codeId();
  const titles = Object.entries(knownChecks(codeId()) ?? {}).map(([name, { title }]) => [name, title]);
  const checks = { ...(state.view?.code?.checks ?? Object.fromEntries(titles)) };
  checks[checkName()] ??= checkName() || "Choose…";
  fill(byId("check"), Object.entries(checks).map((pair) => option(...pair))).value = checkName();
}

function drawAll() {
  if (!state.design) return;
  byId("name").value = own().name ?? "";
  drawElements();
  drawChoices();
}

// Another check takes other inputs, so it is a new element, and this one is kept unless it is an untouched start.
async function startCheck(code, name) {
  const { title, starter } = (await edition(code)).checks[name] ?? {};
  if (!title) return;
  const kept = state.unsaved || Boolean(state.source) || Boolean(state.design.elements);
  const said = kept ? "as a new element. The other keeps its inputs" : "in place of the other";
  undoable(`Started “${title}” from example values, ${said}.`, () => {
    if (kept) addElement();
    for (const key of Object.keys(own())) if (!["format", "project"].includes(key)) delete own()[key];
    Object.assign(own(), { code, check: name, name: title, inputs: structuredClone(starter) });
    reshaped({ unsaved: kept });
  });
}

async function switchEdition(code) {
  const { checks, errors } = await edition(code);
  if (errors.length) throw new Refused(errors);
  if (!(checkName() in checks)) {
    if (state.view?.check) {
      const offer = ([name, { title }]) => h("button.link", { onclick: () => startCheck(code, name) }, title);
      const lacking = `${titleOf(code)} has no check “${checkName()}”. Start one that it has: `;
      return notify(lacking, Object.entries(checks).map((check) => [offer(check), " "]));
    }
    own().code = code;
    return reshaped();
  }
  const [before, revision] = [codeId(), state.revision];
  const { design, set_aside: aside } = await ask("/page/switch", { code }, asked());
  if (switchingTo !== code) return;
  if (revision !== state.revision) return switchEdition(code);
  const kept = aside.length
    ? `It does not take ${aside.join(", ")}: kept for ${titleOf(before)}.`
    : "Your inputs are kept.";
  const compared = state.compared.map((id) => (id === code ? before : id));
  undoable(`Now checking to ${titleOf(code)}. ${kept}`, () => reshaped({ design, compared, unsaved: true }));
}

on("switch", async (code) => {
  switchingTo = code;
  await attempt("The edition was not changed.", () => switchEdition(code));
  if (switchingTo !== code) return;
  switchingTo = "";
  byId("edition").value = codeId();
});
byId("edition").onchange = ({ target }) => emit("switch", target.value);
byId("check").onchange = ({ target }) => {
  if (state.view?.check) return startCheck(codeId(), target.value);
  own().check = target.value;
  reshaped();
};
byId("name").oninput = ({ target }) => {
  if (target.value.trim()) own().name = target.value;
  else delete own().name;
  edited();
};

on("reshape", drawAll);
on("rules", drawAll);
on("checks", drawChoices);
for (const event of ["pending", "refused", "lost"]) on(event, () => state.design && drawElements());
on("view", (view) => {
  drawElements(view.elements);
  const listed = [...byId("check").options].map((each) => each.text);
  if (view.code && Object.values(view.code.checks).some((title) => !listed.includes(title))) drawChoices();
});

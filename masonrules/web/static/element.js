// Which element is in view, and its name, edition and check.

import { catalogue, edition, editionOptions, knownChecks, titleOf } from "./catalogue.js";
import { byId, fill, h, option, refill, verdictMark, verdictWord } from "./dom.js";
import { addElement, removeElement } from "./editing.js";
import { fieldsOf } from "./form.js";
import { attempt, notify, undoable } from "./notice.js";
import { Refused, ask } from "./server.js";
import { asked, edited, elements, emit, on, own, reshaped, setting, state } from "./state.js";

let lastStarted = "";
let overriding = null;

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
    h(
      "div",
      {},
      several && h("button.link", { onclick: drop, "data-key": "remove" }, "Remove this element"),
      h("button.link", { onclick: add, "data-key": "add" }, "Add an element"),
    ),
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
  fill(byId("edition"), options).value = state.changingTo?.code ?? codeId();
  const titles = Object.entries(knownChecks(codeId()) ?? {}).map(([name, { title }]) => [name, title]);
  const checks = { ...(state.view?.code?.checks ?? Object.fromEntries(titles)) };
  checks[checkName()] ??= checkName() || "Choose…";
  const offered = Object.entries(checks).map((pair) => option(...pair));
  fill(byId("check"), offered).value = state.changingTo?.check ?? checkName();
}

function drawAll() {
  if (!state.design) return;
  byId("name").value = own().name ?? "";
  drawElements();
  drawChoices();
}

// While the choosers show something that the design is not yet, no result may stand beside them.
async function changing(wanted, work) {
  Object.assign(state, { changingTo: wanted, revision: state.revision + 1 });
  emit("pending");
  const isWanted = () => state.changingTo === wanted;
  await attempt("Nothing was changed.", () => work(isWanted));
  if (!isWanted()) return;
  state.changingTo = null;
  drawChoices();
  emit("recheck");
}

async function checksOf(code) {
  const { checks, errors } = await edition(code);
  if (errors.length) throw new Refused(errors);
  return checks;
}

// Another check takes other inputs, so it is a new element, and this one is kept unless it is an untouched start.
const startCheck = (code, check) =>
  changing({ code, check }, async (isWanted) => {
    const { title, starter } = (await checksOf(code))[check];
    if (!isWanted()) return;
    const inUse = state.unsaved || Boolean(state.source) || Boolean(state.design.elements);
    const kept = inUse && JSON.stringify(own()) !== lastStarted;
    undoable(`Started “${title}” from example values${kept ? ", as a new element" : ""}.`, () => {
      if (kept) addElement();
      for (const key of Object.keys(own())) if (!["format", "project"].includes(key)) delete own()[key];
      Object.assign(own(), { code, check, name: title, inputs: structuredClone(starter) });
      lastStarted = JSON.stringify(own());
      reshaped({ unsaved: inUse });
    });
  });

function offerChecks(code, checks) {
  const offer = ([name, { title }]) => [h("button.link", { onclick: () => startCheck(code, name) }, title), " "];
  notify(`${titleOf(code)} has no check “${checkName()}”. Start one that it has: `, Object.entries(checks).map(offer));
}

async function switchEdition(code, isWanted) {
  const checks = await checksOf(code);
  if (!isWanted()) return;
  if (!(checkName() in checks)) {
    if (state.view?.check) return offerChecks(code, checks);
    own().code = code;
    return reshaped();
  }
  const [before, revision] = [codeId(), state.revision];
  const { design, marks, unread } = await ask("/page/switch", { code }, { ...asked(), marks: state.marks });
  if (!isWanted()) return;
  if (revision !== state.revision) return switchEdition(code, isWanted);
  const aside = Object.entries(unread).map(([id, paths]) => `${paths.join(", ")} (for ${id})`);
  const kept = aside.length ? `Kept in the file, and not used under it: ${aside.join("; ")}.` : "Your inputs are kept.";
  const compared = state.compared.map((id) => (id === code ? before : id));
  const message = [`Now checking to ${titleOf(code)}. ${kept}`, (overriding = h("span"))];
  undoable(message, () => reshaped({ design, marks, compared, unsaved: true }));
}

// A value that was supplied with one edition in mind now stands in place of another's rule.
on("view", ({ form }) => {
  const supplied = form ? fieldsOf(form).filter((field) => field.supplied && "value" in field) : [];
  const paths = supplied.map((field) => field.path).join(", ");
  if (overriding && paths) overriding.textContent = ` Your values stand in place of its rules for: ${paths}.`;
  overriding = null;
});

on("switch", (code) => changing({ code }, (isWanted) => switchEdition(code, isWanted)));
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

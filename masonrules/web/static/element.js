// Which element is in view, and its name, edition and check.

import { catalogue, edition, editionOptions, knownChecks, titleOf } from "./catalogue.js";
import { byId, fill, h, option } from "./dom.js";
import { OF_THE_FILE, insertElement, mentions, unusedName } from "./editing.js";
import { fieldsOf } from "./form.js";
import { attempt, notify, undoable } from "./notice.js";
import { Refused, ask } from "./server.js";
import { asked, edited, elements, emit, on, own, reshaped, setting, state } from "./state.js";

let renaming = null; // the links that follow the name as it is typed
let overriding = null;

const codeId = () => setting("code").toLowerCase();
const checkName = () => setting("check").toLowerCase();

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
  renaming = null;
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

// Another check takes other inputs, so it starts from example values: in this element's place, or in a new one.
export const startCheck = (code, check, isNew) =>
  changing({ code, check }, async (isWanted) => {
    const checks = await checksOf(code);
    if (!isWanted()) return;
    const { title, starter } = checks[check];
    const several = isNew || Boolean(state.design.elements);
    const shared = state.design.elements ? (state.design.inputs ?? {}) : {};
    const inputs = Object.entries(structuredClone(starter)).filter(([name]) => !(name in shared));
    const old = own().name ?? "";
    const isStock = [state.view?.check?.title, "(copy)"].some((text) => old.replace(/ \d+$/, "").endsWith(text));
    const keepsName = !isNew && old && (!isStock || mentions(own()).length > 0);
    const others = elements().filter((each) => isNew || each !== own());
    const element = {
      name: keepsName ? old : unusedName(title, others.map((each) => each.name)),
      ...((!several || code !== state.design.code) && { code }),
      check,
      inputs: Object.fromEntries(inputs),
    };
    const said = isNew ? `Added “${title}”` : `“${old || "This element"}” is replaced by “${title}”`;
    const start = () => {
      if (isNew) insertElement(element);
      else {
        for (const key of Object.keys(own())) if (!OF_THE_FILE.includes(key)) delete own()[key];
        Object.assign(own(), element);
      }
      reshaped({ unsaved: several || state.unsaved || Boolean(state.source) });
      if (isNew) byId("name").select();
    };
    // What was typed is gone, so the way back must outlast the next keystroke.
    const lasts = !isNew && !state.view?.elements[state.element].example;
    undoable(`${said}, with example values. Replace every one.`, start, { lasts });
  });

function offerChecks(code, checks) {
  const isNew = Boolean(state.source) || !state.view.elements[state.element].example;
  const offer = ([name, { title }]) => [h("button.link", { onclick: () => startCheck(code, name, isNew) }, title), " "];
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
  if (state.view?.check) return startCheck(codeId(), target.value, false);
  own().check = target.value;
  reshaped();
};
byId("name").oninput = ({ target }) => {
  renaming ??= mentions(own());
  if (target.value.trim()) {
    own().name = target.value;
    for (const [holder, key] of renaming) holder[key] = target.value;
  } else delete own().name;
  edited();
};

on("reshape", drawAll);
on("rules", drawAll);
on("checks", drawChoices);
on("view", (view) => {
  const listed = [...byId("check").options].map((each) => each.text);
  if (view.code && Object.values(view.code.checks).some((title) => !listed.includes(title))) drawChoices();
});

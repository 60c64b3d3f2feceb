// The worksheet for confirming rules against print. Marks stay in this browser until they are recorded.

import { byId, download, fill, h, option, plural, rendered, trouble } from "./dom.js";
import { address, ask, askFile } from "./server.js";

const WHOLE = "all";
const [editions, checks, outcome, view] = ["edition", "check", "outcome", "worksheet"].map(byId);
let subject;
let sheet;
let draft;

const items = () => sheet.groups.flatMap((group) => group.items);
const slotsOf = (item) => [...item.grids.flatMap((grid) => grid.rows.flatMap((row) => row.slots)), ...item.lines].filter(Boolean);
// Marks are kept by the rule's meaning and by what was listed, so a rule that has changed starts empty.
const keyOf = (item) => (item.key ??= `${item.id} ${item.meaning} ${slotsOf(item).map((slot) => slot.name)}`);
const isMarked = (item) => Object.values(draft.marks[keyOf(item)] ?? {}).some((part) => Object.values(part).some(Boolean));

function keep() {
  const marked = items().filter(isMarked).length;
  byId("count").textContent = `${marked} of ${plural(items().length, "rule")} marked, and not yet recorded`;
  try {
    localStorage.setItem(`masonrules confirm ${sheet.code}`, JSON.stringify(draft));
  } catch {
    byId("count").textContent += ". This browser cannot keep them if you leave the page";
  }
}

function kept(code) {
  try {
    return { by: "", against: {}, marks: {}, ...JSON.parse(localStorage.getItem(`masonrules confirm ${code}`)) };
  } catch {
    return { by: "", against: {}, marks: {} };
  }
}

function control(item, names, field, label, node) {
  const marks = () => (draft.marks[keyOf(item)] ??= {});
  node.value = draft.marks[keyOf(item)]?.[names[0]]?.[field] ?? "";
  node.setAttribute("aria-label", `${item.title}: ${label}`);
  node.dataset.part = `${item.id} ${names[0]}`;
  node.dataset.field = field;
  node.oninput = () => {
    for (const name of names) (marks()[name] ??= {})[field] = node.value;
    node.removeAttribute("aria-invalid");
    node.closest(".rule").classList.toggle("is-marked", isMarked(item));
    keep();
  };
  return node;
}

const textBox = (placeholder, title) => h("input", { type: "text", placeholder, title, autocomplete: "off", spellcheck: false });
const choices = (name, yes, no, none = "No mark") => h(name, {}, option("", none), option("yes", yes), option("no", no));

function held(slot) {
  const node = rendered(slot.shown);
  if (slot.unconfirmed) node.append(h("span.doubt", { title: "Unconfirmed" }, " †"));
  if (slot.earlier) node.append(h("div.earlier", {}, slot.earlier));
  return node;
}

function line(item, slot) {
  const name = [slot.name];
  return h(
    "div.line",
    {},
    h("div.stated", {}, slot.where && rendered(slot.where), held(slot)),
    control(item, name, "mark", "mark", choices("select", "Agrees", "Differs")),
    control(item, name, "printed", "printed instead", textBox("Printed instead", slot.held && `Held, as typed: ${slot.held}`)),
    control(item, name, "note", "note", textBox("Note")),
  );
}

function table(item, grid) {
  const rows = grid.rows.map(({ label, slots }) => {
    const cell = (slot, index) =>
      h("td", {}, slot && [held(slot), control(item, [slot.name], "cell", `${label}, ${grid.columns[index]}`, textBox(""))]);
    const names = slots.filter(Boolean).map((slot) => slot.name);
    const note = names.length > 0 && control(item, names, "rowNote", `${label}, note`, textBox("Note"));
    return h("tr", {}, h("th", { scope: "row" }, label), slots.map(cell), h("td.note", {}, note));
  });
  const head = [
    h("tr", {}, h("th"), h("th", { colSpan: grid.columns.length }, rendered(grid.across))),
    h("tr", {}, h("th", {}, rendered(grid.down)), grid.columns.map((text) => h("th", { scope: "col" }, text))),
  ];
  return h("div.scroller", {}, h("table.cells-to-mark", {}, h("thead", {}, head), h("tbody", {}, rows)));
}

function rule(item) {
  const whole = item.can_agree_at_once && [
    control(item, [WHOLE], "mark", "all the rest", choices("select.whole", "All the rest agrees", "All the rest differs", "Mark all the rest at once…")),
    control(item, [WHOLE], "note", "note on all the rest", textBox("Note")),
  ];
  const hint = item.grids.length > 0 && "Under a cell, enter yes, the printed value, or none for a blank.";
  return h(
    isMarked(item) ? "section.rule.is-marked" : "section.rule",
    {},
    h("div.line", {}, h("h3", {}, item.clause && h("span.tag", {}, item.clause), item.title), whole),
    item.grids.map((grid) => table(item, grid)),
    item.lines.map((slot) => line(item, slot)),
    [[hint, ...item.remarks].filter(Boolean).join(" "), item.legend].map((text) => text && h("p.help", {}, text)),
  );
}

function signing() {
  const box = (label, key, value, set) => {
    const input = h("input", { type: "text", value: value ?? "", "data-part": key });
    input.oninput = () => (set(input.value), input.removeAttribute("aria-invalid"), keep());
    return h("label", {}, label, input);
  };
  const printing = (name) => box(`Printing used of ${name}`, name, draft.against[name], (text) => (draft.against[name] = text));
  return h("div.card.signing", {}, box("Your name", "by", draft.by, (text) => (draft.by = text)), sheet.documents.map(printing));
}

function group({ name, about, items: listed }, index) {
  const node = h("details", { open: index === 0 }, h("summary", {}, `${name} (${listed.length})`, h("span.help", {}, about)));
  const heading = (item, at) => item.document !== listed[at - 1]?.document && h("h2", {}, item.document);
  node.append(...listed.flatMap((item, at) => [heading(item, at), rule(item)]).filter(Boolean));
  return node;
}

async function show(wanted) {
  subject = wanted;
  byId("bar").hidden = true;
  fill(view, h("p.help", {}, "Reading the rules…"));
  try {
    const found = await ask("/page/confirm/worksheet", {}, wanted);
    const offered = await ask("/page/edition", { code: found.code });
    if (subject !== wanted) return;
    [sheet, draft, editions.value] = [found, kept(found.code), found.code];
    const each = Object.entries(offered.checks).map(([name, { title }]) => option(name, title));
    fill(checks, option("", wanted.design ? found.subject : "Every check"), each).value = wanted.check ?? "";
  } catch (error) {
    if (subject === wanted) fill(view, trouble("There is no worksheet", error.errors));
    return;
  }
  history.replaceState(null, "", address("/confirm", { code: sheet.code, check: wanted.check }));
  fill(view, sheet.notes.map((note) => h("p.trouble", {}, note)), signing(), sheet.groups.map(group));
  byId("record").hidden = byId("read").hidden = !sheet.library;
  byId("target").textContent = sheet.library
    ? `Records in ${sheet.library}`
    : "To record, download the worksheet and run: masonrules confirm FILE --into FOLDER";
  byId("bar").hidden = false;
  keep();
}

function filled() {
  const rules = items().filter(isMarked).map((item) => {
    const marks = draft.marks[keyOf(item)];
    const parts = { ...Object.fromEntries(slotsOf(item).map((slot) => [slot.name, {}])), ...marks };
    for (const { slots } of item.grids.flatMap((grid) => grid.rows)) {
      const names = slots.filter(Boolean).map((slot) => slot.name);
      const entered = names.filter((name) => marks[name]?.cell);
      // A note on a row belongs to its entries. With none it goes too, so that it is refused and not lost.
      for (const name of entered.length ? entered : names.slice(0, 1)) parts[name] = { ...parts[name], note: marks[name]?.rowNote };
    }
    return { id: item.id, meaning: item.meaning, parts };
  });
  return { ...subject, code: sheet.code, by: draft.by, against: draft.against, rules };
}

function refused(errors) {
  const find = ({ input }) => [...view.querySelectorAll("[data-part]")].filter((node) => input && node.dataset.part === input);
  for (const error of errors) {
    const nodes = find(error);
    const node = nodes.find((each) => each.value && each.dataset.field === "printed") ?? nodes[0];
    node?.setAttribute("aria-invalid", "true");
    const go = () => (Object.assign(node.closest("details") ?? {}, { open: true }), node.focus());
    error.action = node && h("button.link", { onclick: go }, "Go to it");
    error.file = "";
  }
  fill(outcome, trouble("Nothing was recorded", errors));
}

async function recorded({ code, overlay, said, warnings }) {
  const changes = overlay && h("p", {}, h("a", { href: `/#rules/${overlay}/from/${code}` }, "See what the corrections change"));
  const cautions = warnings.length > 0 && trouble("Warnings", warnings.map((message) => ({ message })));
  fill(outcome, h("div.done", {}, said.map((text) => h("p", {}, text)), changes), cautions);
  await show({ ...subject });
}

async function pressed(button, work) {
  button.disabled = true;
  try {
    await work();
  } catch (error) {
    if (!error.errors) throw error;
    refused(error.errors);
  }
  button.disabled = false;
  if (outcome.firstChild) outcome.focus();
}

byId("record").onclick = () =>
  pressed(byId("record"), async () => {
    const done = await ask("/page/confirm/record", {}, filled());
    for (const item of items()) delete draft.marks[keyOf(item)];
    keep();
    await recorded(done);
  });
byId("download").onclick = () =>
  pressed(byId("download"), async () => {
    fill(outcome);
    download(await askFile("/page/confirm/xlsx", {}, filled()), `${sheet.code}-worksheet.xlsx`);
  });
byId("read").onclick = () => byId("read-file").click();
byId("read-file").onchange = async ({ target }) => {
  const [file] = target.files;
  if (file) await pressed(byId("read"), async () => recorded(await ask("/page/confirm/read", {}, file)));
  target.value = "";
};
byId("design").onchange = async ({ target: { files } }) => {
  fill(outcome);
  if (files[0]) show({ code: "", design: await files[0].text(), name: files[0].name });
};
function choose(check) {
  fill(outcome);
  const [file] = byId("design").files;
  if (file && !sheet?.subject.includes(file.name) && !check) return show({ ...subject, code: editions.value });
  byId("design").value = "";
  show({ code: editions.value, check });
}
editions.onchange = () => choose("");
checks.onchange = () => choose(checks.value);

try {
  const query = new URLSearchParams(location.search);
  const { editions: offered } = await ask("/page/catalogue");
  fill(editions, h("option", { value: "", disabled: true }, "Choose an edition"), offered.map(({ id, title }) => option(id, title))).value = "";
  if (query.get("code")) show({ code: query.get("code"), check: query.get("check") ?? "" });
} catch (error) {
  fill(view, trouble("There is no worksheet", error.errors));
}

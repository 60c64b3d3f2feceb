// The generated form. Its parts are kept between answers, so that typing is never disturbed.

import { arrange, byId, capital, h, refill } from "./dom.js";
import { addItem, listIsShared, removeItem } from "./editing.js";
import { Field } from "./field.js";
import { MasonryField } from "./masonry.js";
import { undoable } from "./notice.js";
import { on, reshaped, state } from "./state.js";

const root = byId("form");
const OFFERED = ["optional", "calculated", "inherited"];
let parts = new Map();
let focusNext = "";

function part(key, make) {
  if (!parts.has(key)) parts.set(key, make());
  return parts.get(key);
}

// Every field, with a title and a path (`named`) that say which item it belongs to.
export function fieldsOf({ fields, lists }) {
  const ofItem = (list, { fields: members }, position) => {
    const label = String(members[0].value ?? position + 1);
    const named = (field) => `${list.name}.${label}.${field.own.at(-1)}`;
    const item = members[0].value ?? `${list.item} ${label}`;
    return members.map((field) => ({ ...field, title: `${field.title} [${item}]`, named: named(field) }));
  };
  return [...fields, ...lists.flatMap((list) => list.items.flatMap((each, position) => ofItem(list, each, position)))];
}

const groupsOf = (fields) => [...new Set(fields.map((field) => field.group))];

function widgetFor(field) {
  return part(`field ${field.path} ${field.sort} ${field.units?.[0]}`, () =>
    field.sort === "masonry" ? new MasonryField(field) : new Field(field),
  );
}

// An item keeps its sizes and its loads in sight, and folds away the choices and factors that have a default.
const isMinor = (field) => field.path.includes(".") && "default" in field && !field.usual && !field.units;

// The field's element, or nothing where it does not apply.
function shown(field) {
  const { problems, result } = state.view;
  const errors = problems.filter((problem) => problem.input === field.path).map((problem) => problem.message);
  const settled = Boolean(result) && result.verdict !== "outside-scope";
  const widget = widgetFor(field);
  // A note on the missing inputs names those that may be asked for next.
  const foreseen = problems.some(({ input, message }) => !input && message.includes(`'${field.path}'`));
  const inSight = foreseen || (field.role === "needed" && !isMinor(field)) || (field.role === "inherited" && field.usual);
  const asked = widget.wanted && (field.role !== "unused" || widget.root.contains(document.activeElement));
  // A calculation that stops early has not said that the later fields are needless.
  const undecided = widget.visible && !settled;
  widget.visible = "value" in field || inSight || errors.length > 0 || asked || undecided;
  if (widget.visible) widget.show(field, errors, settled);
  return widget.visible && widget.root;
}

export function goTo(path) {
  const field = state.view?.form && fieldsOf(state.view.form).find((each) => each.path === path);
  if (!field) return;
  const widget = widgetFor(field);
  if (!widget.visible) {
    widget.wanted = true;
    draw();
  }
  widget.control.focus({ preventScroll: true });
  widget.root.scrollIntoView({ block: "center" });
}

// What may be given but need not be, as buttons that bring the field into the form.
function more(key, fields) {
  const hidden = fields.filter((field) => (OFFERED.includes(field.role) || field.role === "needed") && !widgetFor(field).visible);
  if (!hidden.length) return null;
  const details = part(`more ${key}`, () => h("details.more", {}, h("summary"), h("div")));
  const groups = groupsOf(hidden);
  details.firstChild.replaceChildren("More inputs", h("span.help", {}, groups.join(", ").toLowerCase()));
  const offer = (field) =>
    h(
      "button.offer",
      { onclick: () => goTo(field.path), "data-key": field.path },
      h("span", {}, field.title),
      h("span.help", {}, field.otherwise || field.default),
    );
  const within = (group) => hidden.filter((field) => field.group === group);
  refill(
    details.lastChild,
    groups.map((group) => [h("h3", {}, group), within(group).map(offer)]),
  );
  return details;
}

function section(title, children) {
  const heading = part(`heading ${title}`, () => h("h2", {}, title));
  return arrange(
    part(`section ${title}`, () => h("section.group")),
    [heading, ...children],
  );
}

function item(list, { fields }, position) {
  const key = `${list.name}.${position + 1}`;
  const title = `${capital(list.item)} ${position + 1}`;
  const drop = () =>
    undoable(`Removed ${title.toLowerCase()}${listIsShared(list.name) ? " from every element" : ""}.`, () => {
      removeItem(list.name, position);
      reshaped(undefined, `add ${list.name}`);
    });
  const head = part(`head ${key}`, () =>
    h(
      "div.item-head",
      {},
      h("h3", {}, title),
      list.items.length > list.min_items &&
        h("button.link", { onclick: drop, "aria-label": `Remove ${title}` }, "Remove"),
    ),
  );
  const card = part(`item ${key}`, () => h("div.item", { role: "group", "aria-label": title }));
  return arrange(card, [head, ...fields.map(shown), more(key, fields)]);
}

function listSection(list) {
  const count = Math.max(list.items.length, Math.min(list.min_items, 1));
  const add = () => {
    addItem(list.name, count);
    reshaped(undefined, `${list.name}.${count + 1}.name`);
  };
  const key = `add ${list.name}`;
  return section(list.title, [
    list.help && part(`help ${list.name}`, () => h("p.help", {}, list.help)),
    ...list.items.map((each, position) => item(list, each, position)),
    count < list.max_items && part(key, () => h("button.add", { onclick: add }, `Add ${list.item}`)),
  ]);
}

function draw() {
  const { fields, lists } = state.view.form;
  const sections = (titles) =>
    titles.map((title) => {
      const members = fields
        .filter((field) => field.group === title)
        .map(shown)
        .filter(Boolean);
      return members.length > 0 && section(title, members);
    });
  const usual = groupsOf(fields.filter((field) => field.usual));
  const listed = lists.filter((list) => list.applies || parts.has(`section ${list.title}`));
  const ranked = (rank) => listed.filter((list) => list.rank === rank).map(listSection);
  // What every design has comes first, then what is set in it, and last the factors and methods.
  const [first, ...rest] = sections(usual).filter(Boolean);
  const others = sections(groupsOf(fields).filter((title) => !usual.includes(title)));
  arrange(root, [first, ...ranked(0), ...rest, ...ranked(1), ...ranked(2), ...others, more("all", fields)]);
}

on("view", (view) => {
  root.inert = false;
  if (!view.form) return root.replaceChildren();
  draw();
  if (parts.has(focusNext)) parts.get(focusNext).focus();
  else if (focusNext) goTo(focusNext);
  focusNext = "";
});

// Until the answer comes, the old fields would write to the wrong items.
on("reshape", (focus) => {
  root.inert = true;
  parts = new Map();
  focusNext = focus;
});
on("rules", () => {
  for (const key of parts.keys()) if (/^(help|head|add) /.test(key)) parts.delete(key);
});

// Enter goes on to the next value, past the unit.
root.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !event.target.matches("input")) return;
  const controls = [...root.querySelectorAll("[data-path]")];
  controls[controls.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.focus();
});

// Named masonry: choosing it for an element or an item, naming what is typed, and the list of what the file has.

import { byId, fill, h, option, plural, refill } from "./dom.js";
import { isShared, mappings, put, read, remove, unusedName } from "./editing.js";
import { Field } from "./field.js";
import { notify, undoable } from "./notice.js";
import { on, reshaped, state } from "./state.js";

const NAME_THESE = "\n"; // no name can be this
const panel = byId("masonry");
let toRename = "";

const described = () => state.design.masonry ?? {};
const uses = (name) => mappings().filter((each) => each.masonry === name);
const keyOf = (field) => field.own.at(-1);
const isTyped = (field) => "value" in field && !isShared(field.at);

// The fields that stand with this one, and those of each other item in its list.
function neighbours({ path }) {
  const { fields, lists } = state.view.form;
  for (const { items } of lists) {
    const item = items.find((each) => each.fields.some((field) => field.path === path));
    if (item) return { beside: item.fields, above: fields, others: items.filter((each) => each !== item) };
  }
  return { beside: fields, above: [], others: [] };
}

// Typed values win over named masonry, so they must go. One that all the items shared stays with the others.
function makeWay(chooser, keys) {
  const { beside, above, others } = neighbours(chooser);
  const inTheWay = (field) => keys.includes(keyOf(field)) && isTyped(field);
  for (const field of above.filter((each) => inTheWay(each) && beside.some((one) => keyOf(one) === keyOf(each)))) {
    for (const other of others.flatMap((item) => item.fields)) {
      if (keyOf(other) === keyOf(field) && !("value" in other)) put(other.own, structuredClone(read(field.at)));
    }
    remove(field.at);
  }
  for (const field of beside.filter(inTheWay)) remove(field.at);
}

function nameThese(chooser) {
  const { beside, above } = neighbours(chooser);
  const fields = [...above, ...beside].filter((field) => field.of_masonry && "value" in field && !field.link);
  const values = Object.fromEntries(fields.map((field) => [keyOf(field), field.value]));
  const start = described()[chooser.value] ?? (chooser.value && { like: chooser.value });
  const taken = state.view.form.masonry.map(({ name }) => name);
  toRename = unusedName(beside[0].sort === "words" && beside[0].value ? beside[0].value : "masonry", taken);
  put(["masonry", toRename], { ...structuredClone(start), ...values });
  makeWay(chooser, Object.keys(values));
  return toRename;
}

export class MasonryField extends Field {
  showChoices() {
    const { masonry } = state.view.form;
    const value = this.field.value ?? "";
    const group = (label, members, text) =>
      members.length > 0 && h("optgroup", { label }, members.map((each) => option(each.name, text(each))));
    const listed = JSON.stringify([masonry, value]);
    if (listed !== this.listed) {
      fill(
        this.control,
        option("", "As typed below"),
        group("Named in this job", masonry.filter(({ own }) => own), ({ name }) => name),
        group("Typical products", masonry.filter(({ own }) => !own), ({ product }) => product),
        value && !masonry.some(({ name }) => name === value) && option(value),
        option(NAME_THESE, "Name these values, to use again…"),
      );
    }
    this.listed = listed;
    this.control.value = value;
    const { product, own } = masonry.find(({ name }) => name === value) ?? {};
    const typical = product && `${own ? `Like “${product}”, whose` : "These"} values are typical: confirm them with the maker.`;
    this.field.help = value && ["Its values are in italics.", typical].filter(Boolean).join(" ");
  }

  choose() {
    const { field } = this;
    const chosen = this.control.value;
    const said = { "": "The masonry's values are now typed here.", [NAME_THESE]: "These values now have a name." };
    undoable(said[chosen] ?? "The masonry takes the place of the values that were typed.", () => {
      if (chosen === NAME_THESE) put(field.own, nameThese(field));
      else if (chosen) {
        makeWay(field, state.view.form.masonry.find(({ name }) => name === chosen)?.replaces ?? []);
        put(isShared(field.at) ? field.own : field.at, chosen);
      } else {
        for (const each of neighbours(field).beside) {
          if (each.masonry && each.role === "needed") put(each.own, each.written);
        }
        remove(field.at);
      }
      reshaped(undefined, field.path);
    });
  }
}

function rename(name, input) {
  const wanted = input.value.trim();
  if (wanted === name) return;
  if (!wanted || wanted in described() || state.view?.form?.masonry.some((each) => each.name === wanted)) {
    input.value = name;
    return notify("Each masonry needs a name of its own.");
  }
  for (const holder of uses(name)) holder.masonry = wanted;
  const entries = Object.entries(described()).map(([key, values]) => [key === name ? wanted : key, values]);
  state.design.masonry = Object.fromEntries(entries);
  reshaped();
}

function entry([name, values]) {
  const drop = () =>
    undoable(`Removed ${name}.`, () => {
      remove(["masonry", name]);
      reshaped();
    });
  const count = uses(name).length;
  const summary = Object.entries(values ?? {})
    .filter(([key]) => key !== "by_code")
    .map(([key, value]) => `${key.replaceAll("_", " ")} ${value}`);
  const onchange = ({ target }) => rename(name, target);
  return h(
    "div.named",
    {},
    h("input", { value: name, onchange, "aria-label": `Name of the masonry ${name}`, "data-key": name }),
    count
      ? h("span.help", {}, plural(count, "use"))
      : h("button.link", { onclick: drop, "aria-label": `Remove ${name}` }, "Remove"),
    h("p.help", {}, summary.join(", ")),
  );
}

// After the form, whose focus a new name takes. A name that is being typed is left alone.
on("view", () =>
  queueMicrotask(() => {
    const { activeElement: active } = document;
    if (panel.contains(active) && active.dataset.key in described() && active.value !== active.dataset.key) return;
    panel.hidden = !Object.keys(described()).length;
    refill(panel, h("h2", {}, "Named masonry"), Object.entries(described()).map(entry));
    const fresh = [...panel.querySelectorAll("input")].find((input) => input.value === toRename);
    fresh?.focus();
    fresh?.select();
    toRename = "";
  }),
);

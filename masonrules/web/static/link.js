// Choosing the values of other elements that an input takes.

import { byId, fill, h, option, refill, trouble } from "./dom.js";
import { isShared, put, read, remove } from "./editing.js";
import { undoable } from "./notice.js";
import { ask } from "./server.js";
import { asked, elements, own, reshaped } from "./state.js";

const dialog = byId("link");
const GROUPS = ["Results", "Inputs", "Steps"];

export const canLink = () => elements().some((each) => each !== own());

// A link as written, as a term for each value in its sum: { from, take } or { typed }.
const termsOf = (written) =>
  [written]
    .flat()
    .flatMap((entry) =>
      entry && typeof entry === "object"
        ? [entry.from ?? ""].flat().map((from) => ({ from: String(from), take: entry.take ?? "" }))
        : [{ typed: String(entry ?? "") }],
    );

function written(terms) {
  const entries = terms.map(({ from, take, typed }) => typed ?? { from, take });
  return entries.length === 1 ? entries[0] : entries;
}

function sourceChooser(term, sources, changed, key) {
  const offer = ({ name, lack }) =>
    h("option", { value: name, disabled: Boolean(lack) && name !== term.from }, lack ? `${name} (${lack})` : name);
  const onchange = ({ target }) => changed({ from: target.value, take: "" });
  const known = !term.from || sources.some(({ name }) => name === term.from);
  const options = [option("", "Choose an element…"), sources.map(offer), !known && option(term.from)];
  const select = h("select", { onchange, required: true, "aria-label": "Element", "data-key": `from ${key}` }, options);
  return Object.assign(select, { value: term.from });
}

function valueChooser(term, sources, key) {
  const values = sources.find(({ name }) => name === term.from)?.values ?? [];
  const group = (label) => {
    const members = values.filter((each) => each.group === label);
    const offers = members.map(({ take, title, value }) => option(take, `${title} = ${value}  ·  ${take}`));
    return members.length > 0 && h("optgroup", { label }, offers);
  };
  const known = !term.take || values.some(({ take }) => take === term.take);
  const options = [option("", "Choose a value…"), GROUPS.map(group), !known && option(term.take)];
  const onchange = ({ target }) => (term.take = target.value);
  const select = h("select", { onchange, required: true, "aria-label": "Value", "data-key": `take ${key}` }, options);
  return Object.assign(select, { value: term.take });
}

function editor(field, sources) {
  const usable = sources.filter(({ lack }) => !lack);
  const blank = () => ({ from: usable.length === 1 ? usable[0].name : "", take: "" });
  const terms = field.link ? termsOf(read(field.at)) : [blank()];
  // A new link is this element's own, even where the value that it replaces is shared.
  const trail = field.link || !isShared(field.at) ? field.at : field.own;
  const form = h("form");
  const finish = (message, change) => {
    dialog.close();
    undoable(message, () => {
      change();
      reshaped(undefined, field.path);
    });
  };
  const then = (change) => (argument) => {
    change(argument);
    draw();
  };
  const link = (text, onclick) => h("button.link", { type: "button", onclick, "data-key": text }, text);
  const row = (term, index) => {
    const oninput = ({ target }) => (term.typed = target.value);
    const typed = { value: term.typed, oninput, required: true, placeholder: "A value, with its unit" };
    const changed = then((to) => Object.assign(term, to));
    return h(
      "div.term",
      {},
      "typed" in term
        ? h("input", { ...typed, "aria-label": "Typed value" })
        : [sourceChooser(term, sources, changed, index), valueChooser(term, sources, index)],
      terms.length > 1 && link("Remove", then(() => terms.splice(index, 1))),
    );
  };
  const unlink = () =>
    finish(`${field.title} no longer follows another element.`, () =>
      field.value ? put(trail, field.value) : remove(trail),
    );
  const draw = () =>
    refill(
      form,
      terms.map(row),
      h(
        "div.actions",
        {},
        link("Add another element's value", then(() => terms.push(blank()))),
        link("Add a typed value", then(() => terms.push({ typed: "" }))),
      ),
      h("div.actions", {}, h("button.primary", {}, "Use this"), field.link && link("Type a value instead", unlink)),
    );
  form.onsubmit = (event) => {
    event.preventDefault();
    finish(`${field.title} is linked.`, () => put(trail, written(terms)));
  };
  draw();
  return form;
}

export async function editLink(field) {
  const close = h("button.plain", { onclick: () => dialog.close(), "aria-label": "Close" }, "✕");
  const body = h("div", {}, h("p.help", {}, "Checking the other elements…"));
  const about =
    "The input follows the value that you choose, and several add up. Take characteristic values into " +
    "characteristic inputs, and design values into design inputs. An element needs a name to be listed.";
  const heading = h("h2", { id: "link-title" }, `${field.title}, from other elements`);
  fill(dialog, h("div", {}, h("header", {}, heading, close), h("p.help", {}, about), body)).showModal();
  try {
    const { sources } = await ask("/page/sources", { unit: field.units?.[0][0] ?? "" }, asked());
    fill(body, editor(field, sources)).querySelector("select")?.focus();
  } catch (error) {
    if (!error.errors) throw error;
    fill(body, trouble("The other elements were not read", error.errors));
  }
}

dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());

// Changes to the design. A trail is the keys and positions that lead to a value.

import { elements, own, state } from "./state.js";

export const isShared = (trail) => Boolean(state.design.elements) && trail[0] !== "elements";
export const blockOf = (trail) => (trail.includes("by_code") ? trail[trail.indexOf("by_code") + 1] : "");
export const read = (trail) => trail.reduce((part, key) => part?.[key], state.design);

export function put(trail, value) {
  let part = state.design;
  trail.slice(0, -1).forEach((key, depth) => {
    while (Array.isArray(part) && part.length <= key) part.push({});
    part = part[key] ??= typeof trail[depth + 1] === "number" ? [] : {};
  });
  part[trail.at(-1)] = value;
}

export function remove(trail) {
  const above = trail.slice(0, -1);
  const parent = read(above);
  if (!parent) return;
  delete parent[trail.at(-1)];
  if (typeof above.at(-1) === "string" && !Object.keys(parent).length) remove(above);
}

// The items of a list merge by position across `inputs` and the blocks of `by_code`, so all must stay in step.
const layers = (source) => [source.inputs, ...Object.values(source.by_code ?? {})].filter(Boolean);
const holders = (source, list) => layers(source).filter((layer) => Array.isArray(layer[list]));

export const listIsShared = (list) => Boolean(state.design.elements) && holders(state.design, list).length > 0;

export function addItem(list, count) {
  const inForce = [own().inputs, ...state.view.code.chain.map((id) => own().by_code?.[id])];
  const layer = inForce.find((each) => Array.isArray(each?.[list])) ?? (own().inputs ??= {});
  if (!Array.isArray(layer[list])) layer[list] = [];
  while (layer[list].length <= count) layer[list].push({});
}

export function removeItem(list, position) {
  const sources = listIsShared(list) ? [state.design, ...elements()] : [own()];
  for (const layer of sources.flatMap((source) => holders(source, list))) {
    if (layer[list].splice(position, 1).length && !layer[list].length) delete layer[list];
  }
}

// Every mapping within the inputs of the design: the inputs themselves, the items of lists, and links.
export function mappings() {
  const within = (value) =>
    value === null || typeof value !== "object"
      ? []
      : [...(Array.isArray(value) ? [] : [value]), ...Object.values(value).flatMap(within)];
  return [...new Set([state.design, ...elements()])].flatMap(layers).flatMap(within);
}

export const sameName = (a, b) => String(a).trim().split(/\s+/).join(" ") === String(b).trim().split(/\s+/).join(" ");

// Where links name this element, each as a holder and a key. None, if another has the same name.
export function mentions({ name }) {
  if (!name || elements().filter((each) => each.name && sameName(each.name, name)).length > 1) return [];
  return mappings()
    .filter((each) => "take" in each)
    .flatMap((link) => (Array.isArray(link.from) ? link.from.map((_, n) => [link.from, n]) : [[link, "from"]]))
    .filter(([holder, key]) => sameName(holder[key], name));
}

export function unusedName(wanted, taken = elements().map((each) => each.name)) {
  let name = wanted;
  for (let number = 2; taken.some((each) => sameName(each, name)); number += 1) name = `${wanted} ${number}`;
  return name;
}

// After the element in view. A file of one element becomes a file of several.
export function insertElement(element) {
  if (!state.design.elements) {
    const { format, project, code, masonry, ...first } = state.design;
    state.design = { format, ...(project && { project }), code, ...(masonry && { masonry }), elements: [first] };
  }
  state.design.elements.splice((state.element += 1), 0, element);
}

export const OF_THE_FILE = ["format", "project", "masonry"];

export function copyElement() {
  const kept = ([key]) => state.design.elements || ![...OF_THE_FILE, "code"].includes(key);
  const copy = structuredClone(Object.fromEntries(Object.entries(own()).filter(kept)));
  if (copy.name) copy.name = unusedName(`${copy.name} (copy)`);
  insertElement(copy);
}

export function moveElement(by) {
  const [element] = state.design.elements.splice(state.element, 1);
  state.design.elements.splice((state.element += by), 0, element);
}

export function removeElement() {
  state.design.elements.splice(state.element, 1);
  state.element = Math.min(state.element, state.design.elements.length - 1);
}

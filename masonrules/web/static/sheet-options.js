// The length and the paper of sheets. They are the reader's choice and no part of the design, so the browser keeps them.

import { h, option } from "./dom.js";
import { emit } from "./state.js";

const KEY = "masonrules.sheet.1";
const CHOICES = {
  length: ["Length of the sheet", { standard: "Standard sheet", short: "Short form", full: "Full record" }],
  paper: ["Paper", { a4: "A4", letter: "US Letter" }],
};
const chosen = { length: "standard", paper: "a4" };

try {
  const kept = JSON.parse(localStorage.getItem(KEY));
  for (const [name, [, options]] of Object.entries(CHOICES)) if (kept[name] in options) chosen[name] = kept[name];
} catch {
  // Nothing is kept, or storage is off.
}

export const lengthQuery = () => ({ short: chosen.length === "short", full: chosen.length === "full" });
export const sheetQuery = () => ({ ...lengthQuery(), paper: chosen.paper });

function choose(name, value) {
  chosen[name] = value;
  for (const each of document.querySelectorAll(`select[data-sheet="${name}"]`)) each.value = value;
  try {
    localStorage.setItem(KEY, JSON.stringify(chosen));
  } catch {
    // It then lasts until the page is loaded again.
  }
  if (name === "length") emit("recheck");
}

export const sheetOptions = () =>
  Object.entries(CHOICES).map(([name, [title, options]]) => {
    const properties = { "aria-label": title, "data-sheet": name, onchange: ({ target }) => choose(name, target.value) };
    const offered = Object.entries(options).map(([value, text]) => option(value, text));
    return Object.assign(h("select", properties, offered), { value: chosen[name] });
  });

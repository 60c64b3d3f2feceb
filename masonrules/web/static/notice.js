// One message at a time. It goes when it is closed, or when the design next changes.

import { byId, fill, h, trouble } from "./dom.js";
import { Refused } from "./server.js";
import { on, reshaped, snapshot } from "./state.js";

let lasting = false;

export function clearNotice() {
  lasting = false;
  fill(byId("notice"));
}

export function notify(...content) {
  clearNotice();
  const close = h("button.plain", { onclick: clearNotice, "aria-label": "Close this message" }, "✕");
  fill(byId("notice"), h("div.message", {}, content), close);
}

// Do something that replaces or removes the engineer's typing, and offer the way back. `lasts`: until it is closed.
export function undoable(message, change, { lasts = false, word = "Undo" } = {}) {
  const before = JSON.parse(snapshot());
  change();
  const undo = () => undoable("Done.", () => reshaped(before), { word: word === "Undo" ? "Redo" : "Undo" });
  notify(message, " ", h("button.link", { onclick: undo }, word));
  lasting = lasts;
}

// Run an action for a button, which is busy meanwhile, and show why it failed.
export async function attempt(failure, action, button) {
  if (button?.ariaBusy === "true") return;
  if (button) button.ariaBusy = "true";
  try {
    await action();
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    notify(trouble(failure, error.errors));
  } finally {
    if (button) button.ariaBusy = "false";
  }
}

for (const change of ["edit", "reshape"]) on(change, () => lasting || clearNotice());

let warned = false;
on("forgetful", () => {
  if (warned) return;
  notify("This browser stores nothing for the page, so a reload would lose your typing. Save often.");
  warned = lasting = true;
});

// One message at a time, at the top of the page. It stays until it is closed or overtaken.

import { byId, fill, h, trouble } from "./dom.js";
import { Refused } from "./server.js";
import { on, reshaped, snapshot } from "./state.js";

export const clearNotice = () => fill(byId("notice"));

export function notify(...content) {
  const close = h("button.plain", { onclick: clearNotice, "aria-label": "Close this message" }, "✕");
  fill(byId("notice"), h("div.message", {}, content), close);
}

// Do something that replaces or removes the engineer's typing, and offer the way back.
export function undoable(message, change) {
  const before = JSON.parse(snapshot());
  change();
  const undo = () => {
    clearNotice();
    reshaped(before);
  };
  notify(message, " ", before.design && h("button.link.undo", { onclick: undo }, "Undo"));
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

// After more typing, going back would lose that instead.
for (const change of ["edit", "reshape"]) on(change, () => byId("notice").querySelector(".undo")?.remove());
on("forgetful", () => notify("This browser stores nothing for the page, so a reload would lose your typing. Save often."));

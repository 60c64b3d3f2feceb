// One step of the sheet: its full working, its rule, what it needs and what needs it.

import { byId, fill, h, rendered, trouble } from "./dom.js";
import { goTo } from "./form.js";
import { ask } from "./server.js";
import { asked, on, state } from "./state.js";

const dialog = byId("step");
const BASES = {
  published: "Read in the publication itself.",
  secondary: "Read in another work that quotes the publication.",
  derived: "Calculated, or worked back from a printed table.",
  confirmed: "Compared with the printed standard in your office. The sheet says by whom.",
  unconfirmed: "Recalled, and not confirmed against the printed standard.",
};
let history = [];

// The sheet is one stop for the Tab key, and the arrow keys move between its steps.
export function makeStepsClickable(sheet) {
  const steps = [...sheet.querySelectorAll("[data-step]")];
  steps.forEach((step, index) => {
    step.tabIndex = index ? -1 : 0;
    step.ariaHasPopup = "dialog";
    step.onclick = () => getSelection().isCollapsed && open(step.dataset.step, []);
    step.onkeydown = (event) => {
      const next = { ArrowDown: steps[index + 1], ArrowUp: steps[index - 1] }[event.key];
      if (next) {
        [step.tabIndex, next.tabIndex] = [-1, 0];
        next.focus();
      } else if (event.key === "Enter" || event.key === " ") open(step.dataset.step, []);
      else return;
      event.preventDefault();
    };
  });
  return sheet;
}

function links(title, entries) {
  const follow = (entry) => {
    if (!entry.input) return open(entry.id, history);
    dialog.close();
    goTo(entry.input);
  };
  const link = (entry) =>
    h(
      "button.offer",
      { onclick: () => follow(entry), disabled: !entry.input && !entry.is_step },
      h("span", {}, entry.title, entry.origin && [" ", h("span.tag", {}, entry.origin)]),
      h("span.value", {}, entry.value),
    );
  return entries.length > 0 && [h("h3", {}, title), entries.map(link)];
}

function describe(step) {
  const manual = `#rules/${encodeURIComponent(state.view.code.id)}/${encodeURIComponent(step.rule)}`;
  const facts = [
    ["Clause", step.citation],
    ["Basis", step.basis ? [h("b", {}, step.basis), ". ", BASES[step.basis]] : "A helper, which is no line of a standard."],
    ["From", [step.layer, ", ", h("code", {}, `${step.file}:${step.line}`)]],
  ];
  return [
    h(
      "dl.facts",
      {},
      facts.map(([term, value]) => [h("dt", {}, term), h("dd", {}, value)]),
    ),
    rendered(step.working),
    links("Depends on", step.needs),
    links("Used by", step.needed_by),
    h("h3", {}, "The rule as written"),
    h("pre", { tabIndex: 0 }, step.source),
    h("p", {}, h("a", { href: manual, onclick: () => dialog.close() }, "Open it among the rules")),
  ];
}

async function open(id, earlier) {
  const revision = state.revision;
  let [title, body] = [id, null];
  try {
    const step = await ask("/page/step", { step: id }, asked());
    if (revision !== state.revision) return;
    [title, body] = [step.title, describe(step)];
  } catch (error) {
    if (!error.errors) throw error;
    body = trouble("The step cannot be shown.", error.errors);
  }
  history = [...earlier, id];
  const back = () => open(earlier.at(-1), earlier.slice(0, -1));
  const heading = h("h2", { id: "step-title", tabIndex: -1 }, title);
  const close = h("button.plain", { onclick: () => dialog.close(), "aria-label": "Close" }, "✕");
  const head = h("header", {}, earlier.length > 0 && h("button", { onclick: back }, "Back"), heading, close);
  fill(dialog, h("div", {}, head, body));
  if (!dialog.open) dialog.showModal();
  heading.focus();
}

dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
on("pending", () => dialog.close());

// The element under several editions, side by side.

import { catalogue, knownChecks } from "./catalogue.js";
import { byId, fill, h, refill, rendered, trouble } from "./dom.js";
import { ask, oneAtATime } from "./server.js";
import { asked, emit, on, remember, setting, state } from "./state.js";

const output = byId("comparison");
const ownCode = () => setting("code").toLowerCase();
const hasCheck = ({ id }) => setting("check").toLowerCase() in (knownChecks(id) ?? {});
const others = () => catalogue.editions.filter((each) => each.id !== ownCode() && hasCheck(each));
const chosen = () => state.compared.filter((id) => others().some((each) => each.id === id));
const question = () => JSON.stringify([state.revision, chosen()]);
let answered = "";

function shown({ html, unchecked }) {
  const go = (id) => h("button", { onclick: () => emit("switch", id) }, `Complete the inputs for ${id}`);
  const lacking = unchecked.includes(ownCode()) ? [] : unchecked;
  return [lacking.length > 0 && h("div.actions", {}, lacking.map(go)), rendered(html)];
}

const compare = oneAtATime(async () => {
  if (!state.design || state.changingTo || byId("panel-compare").hidden || answered === question()) return;
  const asking = question();
  let content = null;
  try {
    if (chosen().length) content = shown(await ask("/page/compare", { code: [ownCode(), ...chosen()] }, asked()));
  } catch (error) {
    if (!error.errors) throw error;
    content = trouble("Not compared", error.errors);
  }
  if (asking !== question()) return;
  answered = asking;
  fill(output, content).classList.remove("stale");
});

function drawChoice() {
  if (!state.design) return;
  const tick = ({ id, title }) => {
    const toggle = ({ target }) => {
      state.compared = [...state.compared.filter((each) => each !== id), ...(target.checked ? [id] : [])];
      remember();
      outdate();
      compare();
    };
    const box = h("input", {
      type: "checkbox",
      checked: state.compared.includes(id),
      onchange: toggle,
      "data-key": id,
    });
    return h("label.tick", {}, box, title);
  };
  const known = catalogue.editions.every(({ id }) => knownChecks(id));
  const none = known ? "No other edition has this check." : "Reading the other editions…";
  refill(
    byId("compare-choice"),
    others().length
      ? h("fieldset", {}, h("legend", {}, "Set this element against"), h("div.ticks", {}, others().map(tick)))
      : h("p.help", {}, none),
  );
}

function outdate() {
  answered = "";
  output.classList.add("stale");
}

for (const event of ["pending", "lost"]) on(event, outdate);
on("reshape", () => fill(output));
for (const event of ["reshape", "checks"]) on(event, drawChoice);
for (const event of ["view", "tab", "checks"]) on(event, compare);

// Sizing the element. The request is the design file's `design` block, so it is saved with the file.

import { byId, capital, fill, h, option, refill, rendered, trouble } from "./dom.js";
import { put } from "./editing.js";
import { fieldsOf } from "./form.js";
import { undoable } from "./notice.js";
import { ask } from "./server.js";
import { asked, edited, on, own, reshaped, setting, state } from "./state.js";

const [form, output] = [byId("size-choice"), byId("sizing")];
const GOALS = { choose: "The least option that passes", greatest: "The greatest value", least: "The least value" };
const BLANK = "What you vary may be left blank in the form.";
const RANGE = ["from", "to", "step"];
let request = null; // the form's copy of the block: { goal, axes: [[path, values]], path, from, to, step }
let drawnFor = "";

const candidates = () =>
  fieldsOf(state.view.form)
    .filter((field) => ["needed", "optional"].includes(field.role) && ["number", "text"].includes(field.sort))
    .map((field) => ({ ...field, path: field.named ?? field.path }));

function fromFile(inputs) {
  const block = setting("design") || {};
  const ranked = inputs.find((field) => field.options?.length && ("value" in field || field.masonry));
  const goal = Object.keys(GOALS).find((key) => key in block) ?? (ranked ? "choose" : "greatest");
  const axes = block.choose ? Object.entries(block.choose) : [[ranked?.path ?? "", "options"]];
  return { ...block, goal, axes, path: block.greatest ?? block.least ?? "" };
}

function block() {
  const { goal, axes, path } = request;
  if (goal === "choose")
    return axes.some(([name]) => name) && { choose: Object.fromEntries(axes.filter(([name]) => name)) };
  return (
    path && {
      [goal]: path,
      ...Object.fromEntries(RANGE.filter((key) => request[key]).map((key) => [key, request[key]])),
    }
  );
}

function keep() {
  if (block()) own().design = block();
  else delete own().design;
  edited();
}

function chooser(inputs, value, key, choose) {
  const options = [option("", "Choose an input…"), inputs.map((field) => option(field.path, field.title))];
  const onchange = ({ target }) => {
    choose(target.value);
    keep();
    draw();
  };
  const select = h("select", { onchange, "aria-label": "Input", "data-key": key, required: true }, options);
  const other = fieldsOf(state.view.form).find((field) => [field.path, field.named].includes(value));
  if (value && !inputs.some((field) => field.path === value)) select.append(option(value, other?.title));
  return Object.assign(select, { value });
}

function axisRow(inputs, axis, index) {
  const [path, values] = axis;
  const field = inputs.find((each) => each.path === path);
  const typable = values === "options" || (Array.isArray(values) && values.every((each) => typeof each !== "object"));
  const type = ({ target }) => {
    const listed = target.value
      .split(/;|,\s/)
      .map((each) => each.trim())
      .filter(Boolean);
    axis[1] = listed.length ? listed : "options";
    keep();
  };
  const drop = () => {
    request.axes.splice(index, 1);
    keep();
    draw();
  };
  const inFile = values?.step ? `From ${values.from} to ${values.to}, by ${values.step}` : "The values in the file";
  const example = field?.units ? `, each with its unit, as in ${field.value ?? field.units[0][0]}` : "";
  const text = h("input", {
    value: Array.isArray(values) && typable ? values.join("; ") : "",
    placeholder: field?.options?.join("; ") || `Values, least first${example}`,
    "aria-label": "Values to try, least first, with semicolons between them",
    "data-key": `values ${index}`,
    oninput: type,
  });
  return h(
    "div.row",
    {},
    chooser(inputs, path, `axis ${index}`, (chosen) => axis.splice(0, 2, chosen, "options")),
    typable ? text : h("span", {}, inFile),
    request.axes.length > 1 && h("button.link", { type: "button", onclick: drop }, "Remove"),
  );
}

function limitRow(inputs) {
  const bound = (key) => {
    const oninput = ({ target }) => {
      request[key] = target.value.trim();
      keep();
    };
    return h(
      "label",
      {},
      capital(key),
      h("input", { value: request[key] ?? "", placeholder: "optional", oninput, "data-key": key }),
    );
  };
  const choose = (path) => Object.assign(request, { path, from: "", to: "", step: "" });
  return h(
    "div.row",
    {},
    chooser(
      inputs.filter((field) => field.sort === "number"),
      request.path,
      "path",
      choose,
    ),
    RANGE.map(bound),
  );
}

function draw() {
  if (!state.view?.form) return fill(form);
  const inputs = candidates();
  request ??= fromFile(inputs);
  const radio = ([goal, title]) => {
    const onchange = () => {
      request.goal = goal;
      keep();
      draw();
    };
    return h(
      "label.tick",
      {},
      h("input", { type: "radio", name: "goal", checked: goal === request.goal, onchange, "data-key": goal }),
      title,
    );
  };
  const another = () => {
    request.axes.push(["", "options"]);
    draw();
  };
  const choosing = request.goal === "choose";
  refill(
    form,
    h("fieldset", {}, h("legend", {}, "Find"), h("div.row", {}, Object.entries(GOALS).map(radio))),
    choosing ? request.axes.map((axis, index) => axisRow(inputs, axis, index)) : limitRow(inputs),
    h(
      "div.row",
      {},
      h("button.primary", { "data-key": "find" }, "Find"),
      choosing && h("button.link", { type: "button", onclick: another, "data-key": "another" }, "Vary another input"),
      h("span.help", {}, choosing && "Put semicolons between values. The first input matters most. ", BLANK),
    ),
  );
}

function showAnswer({ html, changes }) {
  const apply = () =>
    undoable("The values found are now in the design.", () => {
      for (const [trail, value] of changes) put(trail, value);
      reshaped();
      byId("tab-sheet").click();
      byId("tab-sheet").focus();
    });
  const use = changes.length > 0 && h("div.actions", {}, h("button.use", { onclick: apply }, "Use this in the design"));
  fill(output, use, rendered(html));
}

form.onsubmit = async (event) => {
  event.preventDefault();
  if (JSON.stringify(block()) !== JSON.stringify(setting("design"))) keep();
  const revision = state.revision;
  fill(output, h("p.help", { role: "status" }, "Searching…")).classList.remove("stale");
  try {
    showAnswer(await ask("/page/size", {}, asked()));
  } catch (error) {
    if (!error.errors) throw error;
    fill(output, trouble("Not sized", error.errors));
  }
  if (revision !== state.revision) outdate();
  else output.classList.remove("stale");
};

function outdate() {
  output.classList.add("stale");
  output.querySelector(".use")?.parentNode.remove();
}

for (const event of ["pending", "lost"]) on(event, outdate);
on("reshape", () => {
  [request, drawnFor] = [null, ""];
  fill(form);
  fill(output);
});
on("view", (view) => {
  const inputs = view.form
    ? candidates()
        .map(({ path, title }) => path + title)
        .join()
    : "";
  if (inputs !== drawnFor) draw();
  drawnFor = inputs;
});

// The rest of the file: its project header, its pin, and the inputs that have no field under this edition.

import { byId, fill, h, refill } from "./dom.js";
import { put, read, remove } from "./editing.js";
import { undoable } from "./notice.js";
import { edited, on, own, reshaped, setting, state } from "./state.js";

const HEADER = { name: "Project", reference: "Reference", by: "Calculated by", checked: "Checked by", date: "Date" };

function drawHeader() {
  const field = ([key, title]) => {
    const type = ({ target }) => {
      if (target.value.trim()) put(["project", key], target.value);
      else remove(["project", key]);
      edited();
    };
    const id = `project-${key}`;
    const input = h("input", { id, value: state.design?.project?.[key] ?? "", oninput: type });
    return h("div.field", {}, h("label", { htmlFor: id }, title), h("div.control", {}, input));
  };
  fill(byId("project-fields"), Object.entries(HEADER).map(field));
}

function drawExtras({ check }) {
  const pinned = setting("fingerprint");
  const pin = () => {
    own().fingerprint = check.fingerprint;
    edited();
  };
  const unpin = () => {
    delete (own().fingerprint ? own() : state.design).fingerprint;
    edited();
  };
  const logo = state.design.project?.logo;
  refill(
    byId("file-extras"),
    logo && h("p.help", {}, `The logo ${logo} stays in the file. Only the command line prints it.`),
    h(
      "p.help",
      {},
      pinned ? `Pinned to the rules with fingerprint ${pinned}. ` : "Pin the rules to be warned if they change. ",
      check &&
        pinned !== check.fingerprint &&
        h("button.link", { onclick: pin, "data-key": "pin" }, "Pin today's rules"),
      " ",
      pinned && h("button.link", { onclick: unpin, "data-key": "pin" }, "Remove the pin"),
    ),
  );
}

export function removeButton(trail) {
  const drop = () =>
    undoable(`Removed ${trail.at(-1)}.`, () => {
      remove(trail);
      reshaped();
    });
  return h("button.link", { onclick: drop, "aria-label": `Remove ${trail.at(-1)}` }, "Remove");
}

const isLink = (value) => [value].flat().some((each) => each?.take !== undefined);

function* values(trail, path = []) {
  const value = read(trail);
  if (value === null || typeof value !== "object" || isLink(value)) yield [path.join("."), trail];
  else if (Array.isArray(value)) for (const n of value.keys()) yield* values([...trail, n], [...path, n + 1]);
  else for (const key of Object.keys(value)) yield* values([...trail, key], [...path, key]);
}

function drawAside({ code, idle = [] }) {
  const row = ([path, trail]) => h("li", {}, h("code", {}, path), ` ${isLink(read(trail)) ? "(a link)" : read(trail)} `, removeButton(trail));
  const sources = state.design.elements ? [[], ["elements", state.element]] : [[]];
  const blocks = sources.flatMap((source) =>
    Object.keys(read([...source, "by_code"]) ?? {})
      .filter((id) => !code?.chain.includes(id))
      .map((id) => [`Kept for ${id}`, [...values([...source, "by_code", id])]]),
  );
  const lists = [...blocks, ["Not read by this check", idle.map((trail) => [trail.at(-1), trail])]]
    .filter(([, entries]) => entries.length)
    .map(([title, entries]) => [h("h3", {}, title), h("ul.aside", {}, entries.map(row))]);
  fill(byId("aside"), lists.length > 0 && h("section.group", {}, h("h2", {}, "In the file, and not used here"), lists));
}

on("reshape", () => {
  drawHeader();
  fill(byId("aside"));
});
on("view", (view) => {
  drawExtras(view);
  drawAside(view);
});

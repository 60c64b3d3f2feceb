// For maintainers: an edition's rules, and how two editions differ.

import { catalogue, edition, editionOptions } from "./catalogue.js";
import { byId, fill, h, option, trouble } from "./dom.js";
import { address } from "./server.js";
import { on, setting, state } from "./state.js";

const [chooser, against, view] = ["rules-edition", "rules-against", "rules-view"].map(byId);
let wanted = {};
let drawn = "";

async function draw() {
  const ids = catalogue.editions.map(({ id }) => id);
  if (byId("page-rules").hidden || !ids.length) return;
  const code = [wanted.code, chooser.value, state.design && setting("code"), ids[0]].find((id) => ids.includes(id));
  const others = catalogue.editions.filter(({ id }) => id !== code);
  const before = others.some(({ id }) => id === wanted.before) ? wanted.before : "";
  fill(chooser, editionOptions()).value = code;
  const changes = others.map(({ id, title }) => option(id, `Changes from ${title}`));
  fill(against, option("", "Its rules"), changes).value = before;

  const asking = JSON.stringify([code, before, wanted.rule, catalogue.stamp]);
  if (asking === drawn) return;
  const sameAs = (earlier) => earlier && JSON.parse(earlier).slice(0, 3).join() === [code, before, wanted.rule].join();
  const position = sameAs(drawn) ? view.querySelector("iframe")?.contentWindow.scrollY : 0;
  drawn = asking;
  fill(view, h("p.help", {}, "Reading the rules…"));
  const errors = (await Promise.all([code, before].filter(Boolean).map(edition))).flatMap((each) => each.errors);
  if (asking !== drawn) return;
  if (errors.length) return fill(view, trouble("The rules have errors", errors));
  const src = before ? address("/page/diff", { before, after: code }) : address("/page/manual", { code });
  const frame = h("iframe", {
    title: before ? "Changes" : "Rules",
    src: src + (wanted.rule ? `#rule-${wanted.rule}` : ""),
  });
  frame.onload = () => position && frame.contentWindow.scrollTo(0, position);
  fill(view, frame);
}

chooser.onchange = against.onchange = () => {
  location.hash = ["#rules", chooser.value, ...(against.value ? ["from", against.value] : [])].join("/");
};
on("page", ([code, part, before]) => {
  wanted = part === "from" && before ? { code, before } : { code, rule: part };
  draw();
});
on("rules", draw);

import { watchRules } from "./catalogue.js";
import { byId, trouble } from "./dom.js";
import "./compare.js";
import "./element.js";
import "./job.js";
import "./live.js";
import { clearNotice, notify } from "./notice.js";
import "./result.js";
import "./rules.js";
import "./schedule.js";
import "./size.js";
import "./start.js";
import { emit, on, recall, reshaped, state } from "./state.js";

const PAGES = ["new", "design", "schedule", "rules"];

function route() {
  const [named, ...rest] = location.hash.slice(1).split("/");
  const wanted = PAGES.includes(named) ? named : "design";
  const page = wanted === "design" && !state.design ? "new" : wanted;
  for (const each of PAGES) byId(`page-${each}`).hidden = each !== page;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${page === "new" ? "design" : page}` ? "page" : null;
  }
  byId("file-actions").hidden = !["new", "design"].includes(page);
  document.body.dataset.page = page;
  emit("page", rest.map(decodeURIComponent));
}

addEventListener("hashchange", () => {
  route();
  scrollTo(0, 0);
});
on("reshape", route);
on("lost", ({ errors }) => document.body.dataset.page !== "design" && notify(trouble("No connection", errors)));
on("rules", () => byId("notice").textContent.startsWith("No connection") && clearNotice());

recall();
if (state.design) reshaped({});
route();
watchRules();

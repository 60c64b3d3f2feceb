// The verdict, the mistakes and the sheet. Whatever is not the answer to the present inputs is marked as such.

import { byId, fill, h, plural, rendered, trouble, verdictMark, verdictWord } from "./dom.js";
import { brief } from "./field.js";
import { fieldsOf, goTo } from "./form.js";
import { removeButton } from "./project.js";
import { sheetOptions } from "./sheet-options.js";
import { emit, on } from "./state.js";
import { makeStepsClickable } from "./step.js";

const results = byId("results");
const tabs = [...results.querySelectorAll("[role=tab]")];

function announce(verdict, detail, ratio = "-") {
  const figure = () => ratio !== "-" && h("span.ratio", {}, h("span.help", {}, "Utilisation "), h("b", {}, ratio));
  const headline = () => [verdictMark(verdict), h("strong", {}, verdictWord(verdict))];
  fill(byId("verdict"), headline(), h("span.detail", {}, detail), figure());
  fill(byId("pocket"), headline(), figure(), h("span.jump"));
  for (const id of ["verdict", "pocket"]) byId(id).dataset.verdict = verdict;
  results.dataset.state = { pending: "pending", error: "stale" }[verdict] ?? "current";
  byId("verdict").ariaBusy = String(verdict === "pending");
  byId("sheet").inert = results.dataset.state !== "current";
}

function jumpTo(...titles) {
  select(tabs[0]);
  const headings = [...byId("sheet").querySelectorAll("h2")];
  const heading = headings.find((each) => titles.includes(each.textContent));
  if (!heading) return;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: true });
  heading.scrollIntoView();
}

// They stand far down among the steps, and are worth watching while typing.
function solverPictures(sheet) {
  const copies = [...sheet.querySelectorAll(".step figure, .solved figure")].map((figure) => {
    const above = figure.closest(".solved")?.previousElementSibling?.querySelectorAll("[data-step]") ?? [];
    const step = figure.closest(".step") ?? [...above].at(-1);
    const [copy, item] = [figure.cloneNode(true), step?.dataset.step.match(/\[.*/s)];
    if (item) copy.querySelector("figcaption")?.append(` ${item[0]}`);
    return copy;
  });
  return h("div.figures.watched", {}, copies);
}

function contents(sheet) {
  const link = ({ textContent }) => h("button.link", { onclick: () => jumpTo(textContent) }, textContent);
  const links = [...sheet.querySelectorAll("h2")].map(link);
  return h(
    "nav.contents",
    { "aria-label": "Parts of the sheet" },
    links,
    h("span.help", {}, "Click any step for its full working and its rule."),
  );
}

function showResult(result) {
  const counts = [
    [result.warnings, "warning", "Warnings"],
    [result.unconfirmed, "unconfirmed rule", "Unconfirmed rules", "Basis of the rules"],
  ].filter(([count]) => count);
  const caution = ([count, word, ...titles]) =>
    h("button.tag.caution", { onclick: () => jumpTo(...titles) }, plural(count, word));
  const detail =
    result.verdict === "outside-scope"
      ? "The method does not cover this design, so it is not shown to be adequate."
      : result.verdict === "worked-out"
        ? "It gives values for other elements, and verifies nothing. "
        : result.governing && `Governed by ${result.governing} `;
  announce(result.verdict, [detail, h("span.cautions", {}, counts.map(caution))], result.utilisation);
  const sheet = makeStepsClickable(rendered(result.sheet));
  sheet.querySelector(".ratings")?.parentNode.after(solverPictures(sheet));
  sheet.querySelector("h2")?.before(contents(sheet));
  fill(byId("sheet"), sheet);
  fill(byId("problems"));
}

function toProblems() {
  select(tabs[0]);
  byId("problems").scrollIntoView({ block: "center" });
  byId("problems").querySelector("button")?.focus();
}

function showProblems({ problems, mistakes, form, bad_rules: badRules }) {
  const titles = new Map(form ? fieldsOf(form).map((field) => [field.path, field.title]) : []);
  const withAction = (problem) => {
    const { input, message, at } = problem;
    if (!titles.has(input)) return { ...problem, action: at && removeButton(at) };
    return {
      message: [h("button.link", { onclick: () => goTo(input) }, titles.get(input)), ": ", brief(message, input)],
    };
  };
  const title = badRules ? "The rules of this edition have errors" : "To correct";
  const count = h("button.link", { onclick: toProblems }, `${plural(mistakes, "thing")} to correct`);
  announce("error", [count, badRules && " in the rule files"]);
  fill(byId("problems"), trouble(title, problems.map(withAction)));
  // These have no field to stand beside, and the sheet may be scrolled far below them.
  if (badRules) results.scrollTop = 0;
}

function showRefusal({ errors }) {
  announce("error", [errors[0].message, " Your typing is kept."]);
  fill(byId("problems"), trouble("Not checked", errors));
}

on("pending", () => announce("pending", ""));
on("reshape", () => fill(byId("problems")));
on("view", (view) => (view.result ? showResult(view.result) : showProblems(view)));
on("refused", showRefusal);
on("lost", showRefusal);

// Another element's sheet is no guide to this one, even greyed.
on("reshape", (fieldOfThisOne) => fieldOfThisOne || fill(byId("sheet")));

function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  emit("tab");
}

tabs.forEach((tab, index) => {
  tab.onclick = () => select(tab);
  tab.onkeydown = ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!step) return;
    const next = tabs.at((index + step) % tabs.length);
    next.focus();
    select(next);
  };
});
select(tabs[0]);
fill(byId("sheet-options"), sheetOptions());

byId("skip").onclick = () => byId("verdict").focus();

// On a narrow screen the result is below the form, and this bar goes between the two.
const atResults = () => results.getBoundingClientRect().top < innerHeight / 2;
byId("pocket").onclick = () => (atResults() ? scrollTo(0, 0) : results.scrollIntoView());
addEventListener("scroll", () => byId("pocket").classList.toggle("back", atResults()), { passive: true });

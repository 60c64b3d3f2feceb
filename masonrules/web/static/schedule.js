// Uploading a schedule, and getting its results.

import { edition, editionOptions } from "./catalogue.js";
import { byId, capital, download, fill, h, option, plural, trouble, verdictMark, verdictWord } from "./dom.js";
import { attempt } from "./notice.js";
import { ask, askFile } from "./server.js";
import { sheetOptions, sheetQuery } from "./sheet-options.js";
import { on } from "./state.js";

const PARTS = ["file", "edition", "check", "sheet", "decimal", "encoding", "results"];
const [picker, code, check, sheet, decimal, encoding, output] = PARTS.map((name) => byId(`schedule-${name}`));
const FORMATS = { xlsx: "Excel", csv: "CSV", pdf: "PDF sheets", docx: "Word sheets" };
const NOTES = { warnings: "warning", assumptions: "assumption", unconfirmed: "unconfirmed rule" };
let upload = null; // a copy, since a browser refuses to read a file again once it has been edited
let serial = 0;

const query = () => ({
  code: code.value,
  check: check.value,
  sheet: sheet.value.trim(),
  decimal: decimal.value,
  encoding: encoding.value,
});
const judged = (verdict, text) => h("span.judged", {}, verdictMark(verdict), text);

function downloadButton(title, name, fetchFile, disabled = false) {
  const onclick = ({ target }) => attempt("No file was made.", async () => download(await fetchFile(), name), target);
  return h("button", { onclick, disabled }, title);
}

function findings(row) {
  const stopped = [...row.errors, ...row.outside_scope];
  const kinds = Object.keys(NOTES).filter((kind) => row[kind].length);
  const counted = kinds.map((kind) => plural(row[kind].length, NOTES[kind])).join(", ");
  const notes = kinds.flatMap((kind) => row[kind].map((note) => h("li", {}, `${capital(NOTES[kind])}: ${note}`)));
  return [
    stopped.length
      ? stopped.map((message) => h("div", {}, message))
      : row.governing && `${row.governing} (${row.clause})`,
    kinds.length > 0 && h("details.help", {}, h("summary", {}, counted), h("ul", {}, notes)),
  ];
}

function table(rows) {
  const row = (each) =>
    h(
      "tr",
      {},
      h("td.number", {}, String(each.row)),
      h("td", {}, each.name),
      h("td", {}, judged(each.verdict, verdictWord(each.verdict))),
      h("td.number", {}, each.utilisation),
      h("td", {}, h("code", {}, each.code), " ", h("code", {}, each.check)),
      h("td", {}, findings(each)),
    );
  const titles = ["Row", "Name", "Verdict", "Utilisation", "Checked to", "Governed by"];
  const head = titles.map((title, n) => h(n === 0 || n === 3 ? "th.number" : "th", { scope: "col" }, title));
  return h(
    "div.scroller",
    { tabIndex: 0 },
    h("table.plain", {}, h("thead", {}, h("tr", {}, head)), h("tbody", {}, rows.map(row))),
  );
}

function show({ total, counts, rows, unread, notes }, file, options) {
  const stem = file.name.replace(/\.[^.]*$/, "");
  const fetchFile = (format) => askFile("/api/batch", { ...options, ...sheetQuery(), format, for_excel: true }, file);
  const offer = ([format, title]) => downloadButton(title, `${stem}-results.${format}`, () => fetchFile(format));
  const tally = Object.entries(counts).filter(([, count]) => count);
  const cut = `${rows.length} rows are listed, those that do not pass first. The downloads have them all.`;
  return [
    h(
      "div.tally",
      { role: "status" },
      h("strong", {}, `${file.name}: ${plural(total, "row")}`),
      tally.map(([verdict, count]) => judged(verdict, `${verdictWord(verdict)}: ${count}`)),
      h("div.actions", {}, h("span.help", {}, "Download"), Object.entries(FORMATS).map(offer), sheetOptions()),
    ),
    notes.map((note) => h("p.help", {}, note)),
    unread.length > 0 && h("p.help", {}, `Columns kept as your own, and not read as inputs: ${unread.join(", ")}.`),
    rows.length < total && h("p.help", {}, cut),
    table(rows),
  ];
}

async function run() {
  if (!upload) return;
  const [mine, file, options] = [(serial += 1), upload, query()];
  fill(output, h("p.help", {}, `Checking ${file.name}…`));
  let content;
  try {
    content = show(await ask("/page/schedule", options, file), file, options);
  } catch (error) {
    if (!error.errors) throw error;
    content = trouble(`${file.name} was not checked`, error.errors);
  }
  if (mine === serial) fill(output, content);
}

function drawTemplates() {
  const offer = (format) => {
    const fetchFile = () => askFile("/page/template", { code: code.value, check: check.value, format });
    return downloadButton(`${FORMATS[format]} template`, `${check.value}.${format}`, fetchFile, !check.value);
  };
  fill(byId("schedule-templates"), ["xlsx", "csv"].map(offer));
}

function keepChoice(select, options) {
  const chosen = select.value;
  fill(select, option("", "As the file's column says"), options).value = chosen;
  if (select.selectedIndex < 0) select.value = "";
}

async function drawChecks() {
  const { checks } = code.value ? await edition(code.value) : { checks: {} };
  keepChoice(
    check,
    Object.entries(checks).map(([name, { title }]) => option(name, title)),
  );
  drawTemplates();
  run();
}

// Choosing the same file again, after editing it, must count as a change.
picker.onclick = () => (picker.value = "");
picker.onchange = async () => {
  const [file] = picker.files;
  if (!file) return;
  upload = new File([await file.arrayBuffer()], file.name);
  run();
};
code.onchange = check.onchange = drawChecks;
sheet.onchange = decimal.onchange = encoding.onchange = run;
on("rules", () => {
  keepChoice(code, editionOptions());
  drawChecks();
});

// Opening and saving design files, and downloading the sheet.

import { byId, download } from "./dom.js";
import { attempt, clearNotice, undoable } from "./notice.js";
import { Refused, ask, askFile } from "./server.js";
import { sheetQuery } from "./sheet-options.js";
import { elements, on, remember, reshaped, setting, state } from "./state.js";

export function replaceDesign(design, source, fileName) {
  const change = () => reshaped({ design, source, fileName, element: 0, unsaved: false, compared: [], marks: [] });
  if (state.unsaved) {
    undoable("This replaced a design that had unsaved changes.", change, { lasts: true });
  } else {
    clearNotice();
    change();
  }
  location.hash = "#design";
  byId(setting("design") ? "tab-size" : "tab-sheet").click();
  byId("inputs").scrollTop = 0;
}

export const openFile = (blob, name) =>
  attempt(`${name} was not opened.`, async () => {
    const { design, source } = await ask("/page/open", { name }, blob);
    replaceDesign(design, source, name);
  });

const fileStem = () => state.fileName.replace(/\.(ya?ml|json)$/i, "");

// The job's reference and name, less what a file system refuses. Failing those, the file's name or the element's.
function jobStem() {
  const text = (value) => (typeof value === "string" ? value : "");
  const safe = (words) => words.replace(/[\\/:]/g, "-").replace(/[\p{C}\s*?"<>|]+/gu, " ");
  const cut = (words) => [...safe(words)].slice(0, 80).join("").replace(/^[. ]+|[. ]+$/g, "");
  const { project } = state.design;
  const element = elements().length === 1 && setting("name");
  return cut(`${text(project?.reference)} ${text(project?.name)}`) || fileStem() || cut(text(element)) || "design";
}

async function save() {
  const { design, source, revision } = state;
  download(await askFile("/page/save", {}, { design, source }), `${fileStem() || jobStem()}.yaml`);
  if (revision === state.revision) state.unsaved = false;
  remember();
}

async function sheet(format) {
  if (state.changingTo) throw new Refused([{ message: "The edition is still being changed. Try again in a moment." }]);
  const query = sheetQuery();
  const name = `${jobStem()}${query.short ? " (short)" : query.full ? " (full)" : ""}.${format}`;
  download(await askFile("/api/check", { format, ...query }, state.design), name);
}

byId("open").onclick = () => byId("open-file").click();
byId("open-file").onchange = async ({ target }) => {
  const [file] = target.files;
  if (file) await openFile(file, file.name);
  target.value = "";
};
byId("save").onclick = ({ target }) => attempt("The design was not saved.", save, target);
byId("pdf").onclick = ({ target }) => attempt("No PDF was made.", () => sheet("pdf"), target);
byId("docx").onclick = ({ target }) => attempt("No Word file was made.", () => sheet("docx"), target);

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "s" || !state.design) return;
  event.preventDefault();
  byId("save").click();
});

function enable() {
  for (const id of ["save", "docx", "pdf"]) byId(id).disabled = !state.design;
}
on("reshape", enable);
enable();

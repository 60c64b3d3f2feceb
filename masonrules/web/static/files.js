// Opening and saving design files, and the PDF.

import { byId, download } from "./dom.js";
import { attempt, clearNotice, undoable } from "./notice.js";
import { Refused, ask, askFile } from "./server.js";
import { on, remember, reshaped, setting, state, stem } from "./state.js";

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

async function save() {
  const { design, source, revision } = state;
  download(await askFile("/page/save", {}, { design, source }), `${stem()}.yaml`);
  if (revision === state.revision) state.unsaved = false;
  remember();
}

async function pdf() {
  if (state.changingTo) throw new Refused([{ message: "The edition is still being changed. Try again in a moment." }]);
  download(await askFile("/api/check", { format: "pdf" }, state.design), `${stem()}.pdf`);
}

byId("open").onclick = () => byId("open-file").click();
byId("open-file").onchange = async ({ target }) => {
  const [file] = target.files;
  if (file) await openFile(file, file.name);
  target.value = "";
};
byId("save").onclick = ({ target }) => attempt("The design was not saved.", save, target);
byId("pdf").onclick = ({ target }) => attempt("No PDF was made.", pdf, target);

addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "s" || !state.design) return;
  event.preventDefault();
  byId("save").click();
});

function enable() {
  for (const id of ["save", "pdf"]) byId(id).disabled = !state.design;
}
on("reshape", enable);
enable();

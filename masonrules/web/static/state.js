// The open design, which is the data of a design file, and the events that the parts of the page share.

const KEY = "masonrules.design.1";
const KEPT = ["design", "source", "fileName", "element", "unsaved", "compared", "marks"];

export const state = {
  design: null,
  source: "", // the text that it was opened from, for its comments
  fileName: "",
  element: 0,
  unsaved: false,
  compared: [],
  marks: [], // what switching edition has set aside, and may bring back
  revision: 0, // an answer to an earlier revision is never shown
  changingTo: null, // the edition or the check that is chosen and not yet in force
  view: null, // the server's latest description of the element
};

// `edit`: a value changed. `reshape`: items or elements moved. `view`: a current answer came. `rules`: rule files changed.
const events = new EventTarget();
export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export const snapshot = () => JSON.stringify(Object.fromEntries(KEPT.map((key) => [key, state[key]])));

// Each tab keeps its own design, and a new tab starts from the last one edited.
export function remember() {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, snapshot());
  } catch {
    emit("forgetful");
  }
}

export function recall() {
  try {
    Object.assign(state, JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY)));
  } catch {
    // Storage is off or damaged: start afresh.
  }
}

export function edited() {
  state.revision += 1;
  state.unsaved = true;
  remember();
  emit("edit");
}

// `focus` is the path of the field to go to, once the form is rebuilt.
export function reshaped(changes = { unsaved: true }, focus = "") {
  Object.assign(state, changes, { revision: state.revision + 1, view: null, changingTo: null });
  remember();
  emit("reshape", focus);
}

export const elements = () => state.design.elements ?? [state.design];
export const own = () => elements()[state.element];
export const setting = (key) => own()[key] ?? state.design[key] ?? "";
export const asked = () => ({ design: state.design, element: state.element });

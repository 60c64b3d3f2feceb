// The editions and examples on offer, kept in step with the rule files.

import { option } from "./dom.js";
import { ask } from "./server.js";
import { emit } from "./state.js";

const POLL_MS = 1500;

export const catalogue = { editions: [], examples: [], stamp: "" };
let details = new Map();

// An edition's checks, or the errors in its rules.
export function edition(id) {
  if (!details.has(id)) {
    const failed = (error) => {
      details.delete(id);
      return { checks: {}, errors: error.errors };
    };
    details.set(id, ask("/page/edition", { code: id }).catch(failed));
  }
  return details.get(id);
}

export const titleOf = (id) => catalogue.editions.find((each) => each.id === id)?.title ?? id;
export const editionOptions = (editions = catalogue.editions) => editions.map(({ id, title }) => option(id, title));
export const knownChecks = (id) => catalogue.editions.find((each) => each.id === id)?.checks;

// One by one, since an edition that is not yet cached takes a while to build.
async function learnChecks(editions) {
  for (const each of editions) {
    if (editions !== catalogue.editions) return;
    Object.assign(each, await edition(each.id));
  }
  emit("checks");
}

export async function watchRules() {
  try {
    const { stamp } = document.hidden && catalogue.stamp ? catalogue : await ask("/page/stamp");
    if (stamp !== catalogue.stamp) {
      Object.assign(catalogue, await ask("/page/catalogue"), { stamp });
      details = new Map();
      emit("rules");
      learnChecks(catalogue.editions);
    }
  } catch (error) {
    if (!error.errors) throw error;
    if (catalogue.stamp !== "lost") emit("lost", error);
    catalogue.stamp = "lost"; // whatever answers next counts as a change
  } finally {
    setTimeout(watchRules, POLL_MS);
  }
}

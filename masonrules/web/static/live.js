// Checking as the engineer types.

import { Refused, ask, oneAtATime } from "./server.js";
import { lengthQuery } from "./sheet-options.js";
import { asked, emit, on, state } from "./state.js";

let timer;
let lastDuration = 0;

const check = oneAtATime(async () => {
  if (!state.design || state.changingTo) return;
  const [revision, began] = [state.revision, performance.now()];
  let answer;
  try {
    answer = await ask("/page/view", lengthQuery(), asked());
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    answer = error;
  }
  lastDuration = performance.now() - began;
  if (revision !== state.revision) return;
  if (answer instanceof Refused) emit("refused", answer);
  else emit("view", (state.view = answer));
});

function checkAfter(delay) {
  clearTimeout(timer);
  emit("pending");
  timer = setTimeout(check, delay);
}

// A slow design waits for a longer pause, so that half-typed numbers are not solved.
on("edit", () => checkAfter(Math.min(700, 120 + lastDuration / 2)));
for (const event of ["reshape", "recheck"]) on(event, () => checkAfter(0));
on("rules", () => {
  state.revision += 1;
  checkAfter(0);
});

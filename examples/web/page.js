// The page builds the model and reads the answer through its own handles. Only the solve runs in the worker.
import { Model, packModel, sum, unpackResult } from "boundwise";

const TIME_LIMIT = 60;
const MEASURES = [0, 1, 2, 3, 4, 5];

const crates = Array.from({ length: 60 }, (_, at) => ({
  id: at + 1,
  sizes: MEASURES.map(() => 1 + Math.floor(99 * Math.random())),
}));
const model = new Model();
const isOnFirstTruck = model.family("isOnFirstTruck", [crates], { type: "binary" });
const lead = (measure) =>
  sum(crates, (crate) => isOnFirstTruck.get(crate).times(2).minus(1).times(crate.sizes[measure]));
model.minimize(sum(MEASURES, (measure) => model.abs(lead(measure))));

const [solve, stop, bar, state, answer] = ["solve", "stop", "bar", "state", "answer"].map((id) =>
  document.getElementById(id),
);
const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });

function setRunning(isRunning) {
  solve.disabled = isRunning;
  stop.disabled = !isRunning;
}

solve.onclick = () => {
  setRunning(true);
  answer.textContent = "";
  worker.postMessage({ model: packModel(model), timeLimit: TIME_LIMIT });
};
stop.onclick = () => worker.postMessage("stop");

worker.onmessage = ({ data: { progress, result } }) => {
  if (progress) {
    bar.value = progress.seconds / TIME_LIMIT;
    state.textContent = `Least difference so far: ${progress.objective ?? "none"}, after ${progress.nodes} nodes.`;
    return;
  }
  const { status, solution } = unpackResult(result, model);
  setRunning(false);
  state.textContent = `Status: ${status}.`;
  if (solution === null) return;
  const load = crates.filter((crate) => solution.value(isOnFirstTruck.get(crate)) === 1).map(({ id }) => id);
  answer.textContent = `The loads differ by ${solution.objective} in all. The first truck takes ${load.join(", ")}.`;
};

/* The chart, and the slider and the button that replay the search. */
import { formatGap, formatNumber, formatSeconds, gapOf, SHOWN_DIGITS } from "@boundwise/mip/internal";
import { type Axis, Chart } from "./chart.ts";
import { Clock } from "./clock.ts";
import { button, choice, element } from "./dom.ts";
import type { Run } from "./run.ts";

const SLOWEST_STEP_MILLISECONDS = 700;
const LONGEST_PLAY_MILLISECONDS = 12_000;
const AXES: readonly [string, Axis][] = [
  ["Nodes", "step"],
  ["Time", "time"],
];

export function createReplay(run: Run): HTMLElement {
  const clock = new Clock(run);
  const chart = new Chart(run, clock);
  const slider = element("input", {
    type: "range",
    min: "0",
    max: String(run.lastStep),
    "aria-label": "Replay the search",
  });
  const readout = element("div", { class: "readout" });
  const update = (): void => {
    slider.value = String(run.step);
    readout.replaceChildren(...describeStep(run, clock));
  };
  slider.addEventListener("input", () => run.replayTo(slider.valueAsNumber));
  run.listen((change) => change === "step" && update());
  update();
  const axes = choice("Plot against", AXES, "step", (axis) => chart.plotAgainst(axis));
  return element(
    "div",
    { class: "replay" },
    element("div", { class: "bar" }, readout, axes),
    chart.element,
    element("div", { class: "controls" }, createPlayButton(run), slider),
  );
}

function describeStep({ tree, step, lastStep }: Run, clock: Clock): HTMLElement[] {
  const objective = tree.incumbents.findLast((found) => found.step <= step)?.objective ?? null;
  const bound = tree.bounds.findLast((proved) => proved.step <= step)?.bound ?? null;
  return [
    element("span", {}, `${step} of ${lastStep} solved, ${formatSeconds(clock.timeAt(step))}`),
    element(
      "span",
      { class: "line solid" },
      `best ${objective === null ? "none" : formatNumber(objective, SHOWN_DIGITS)}`,
    ),
    element("span", { class: "line dashed" }, `bound ${formatNumber(bound, SHOWN_DIGITS)}`),
    element("span", {}, `gap ${formatGap(gapOf({ sense: tree.sense, objective, bound }))}`),
  ];
}

function createPlayButton(run: Run): HTMLElement {
  const pace = Math.min(SLOWEST_STEP_MILLISECONDS, LONGEST_PLAY_MILLISECONDS / run.lastStep);
  let frame: number | undefined;
  const stop = (): void => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    control.textContent = "Play";
  };
  const play = (): void => {
    const [started, first] = [performance.now(), run.step % run.lastStep || 0];
    let shown = run.step;
    const advance = (): void => {
      const isOverruled = run.step !== shown;
      if (!isOverruled) run.replayTo(first + Math.floor((performance.now() - started) / pace));
      shown = run.step;
      if (isOverruled || shown >= run.lastStep) stop();
      else frame = requestAnimationFrame(advance);
    };
    control.textContent = "Pause";
    advance();
  };
  const control: HTMLButtonElement = button("Play", () => (frame === undefined ? play() : stop()));
  return control;
}

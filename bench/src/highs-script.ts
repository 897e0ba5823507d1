/** What a user of the highs package would write to solve an MPS file: the rival in the start-up measurement. */
import { readFileSync } from "node:fs";
import { loadHighs } from "./solvers/load-highs.ts";

const highs = await loadHighs();
const model = highs.createModel();
model.options.set("output_flag", false);
model.readModel({ format: "mps", data: readFileSync(process.argv[2]) });
model.run();
console.log(JSON.stringify({ objective: model.getObjectiveValue() }));

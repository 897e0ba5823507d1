/** The process in which one solver runs. It answers each request with "started" and then with an answer. */
import type { Answer, Settings } from "./answer.ts";
import { type Problem, readProblem } from "./problem.ts";
import { SOLVERS, type SolverName } from "./solvers/index.ts";

export interface Request {
  readonly path: string;
  readonly settings: Settings;
}

export type Reply = "started" | Answer;

const loading = SOLVERS[process.argv[2] as SolverName]();
let lastRead: { path: string; problem: Problem } | undefined;

const send = (reply: Reply): Promise<unknown> => new Promise((sent) => process.send?.(reply, undefined, {}, sent));

async function answer({ path, settings }: Request): Promise<Answer> {
  const { solver } = await loading;
  if (lastRead?.path !== path) lastRead = { path, problem: readProblem(path) };
  const run = solver(lastRead.problem, settings);
  await send("started");
  return run();
}

process.on("message", (request: Request) => {
  answer(request).then(send, (error) => send({ claim: "failed", seconds: 0, note: String(error) }));
});

// solveAsync pauses often enough for the message that stops it to arrive.
import { packResult, solveAsync, unpackModel } from "boundwise";

let controller;

self.onmessage = async ({ data }) => {
  if (data === "stop") return controller?.abort();
  controller = new AbortController();
  const result = await solveAsync(unpackModel(data.model), {
    timeLimit: data.timeLimit,
    signal: controller.signal,
    onProgress: (progress) => self.postMessage({ progress }),
  });
  self.postMessage({ result: packResult(result) });
};

/** Output files are checked before the work starts, and replaced in one step after it. */
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { UsageError } from "../exit.ts";
import { explainSystemError } from "./system-error.ts";

/** Refuses any of the paths that cannot be written, or whose writing would replace the model or another of them. */
export function checkOutputs(modelPath: string, paths: readonly (string | undefined)[]): void {
  const taken = new Set<string>();
  for (const path of paths) {
    if (path === undefined) continue;
    try {
      checkWritable(path);
      const target = followLinks(path);
      if (isSameFile(path, modelPath)) throw new UsageError(`cannot write ${path}: it is the file being read`);
      if (taken.has(target)) throw new UsageError(`cannot write ${path}: two outputs have that path`);
      taken.add(target);
    } catch (error) {
      throw explainSystemError(`write ${path}`, error);
    }
  }
}

/** Leaves either the old file or the whole new one. A device or a pipe cannot be replaced, and is simply written to. */
export function writeOutput(path: string, content: string | Uint8Array): void {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing !== undefined && !existing.isFile()) writeFileSync(path, content);
    else replace(followLinks(path), content, existing?.mode);
  } catch (error) {
    throw explainSystemError(`write ${path}`, error);
  }
}

function checkWritable(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new UsageError(`cannot write ${path}: it is a folder`);
  if (existing !== undefined) accessSync(path, constants.W_OK);
  if (existing === undefined || existing.isFile()) accessSync(dirname(followLinks(path)), constants.W_OK);
}

function followLinks(path: string): string {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  return isFile ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

function isSameFile(first: string, second: string): boolean {
  const [one, other] = [first, second].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  return one?.isFile() === true && one.ino === other?.ino && one.dev === other.dev;
}

function replace(path: string, content: string | Uint8Array, mode: number | undefined): void {
  const draft = join(dirname(path), `.boundwise-${process.pid}-${Date.now()}.partial`);
  const descriptor = openSync(draft, "wx", mode);
  try {
    try {
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    // The umask narrowed the mode with which the draft was opened.
    if (mode !== undefined) chmodSync(draft, mode);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

import { UsageError } from "../exit.ts";

const REASONS: ReadonlyMap<string, string> = new Map([
  ["ENOENT", "there is no such file or folder"],
  ["ENOTDIR", "part of the path is not a folder"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
  ["EROFS", "the file system is read-only"],
  ["ENOSPC", "the disk is full"],
]);

/** Puts a refusal by the operating system into plain words. Any other error is passed through. */
export function explainSystemError(action: string, error: unknown): unknown {
  if (!(error instanceof Error && "syscall" in error && "code" in error)) return error;
  return new UsageError(`cannot ${action}: ${REASONS.get(String(error.code)) ?? error.message}`);
}

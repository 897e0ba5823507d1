/* A worker's side: it takes units from the queue, for whichever solves there are, until it is told to stop. */
import { once } from "node:events";
import { BoundwiseError } from "@boundwise/mip";
import { Assistant, formatCount, readMessage } from "@boundwise/mip/internal";
import { log, warn } from "../terminal/streams.ts";
import { decode, encode } from "./codec.ts";
import { type Link, QUEUE } from "./connection.ts";

/** A job whose worker has been silent for this long is given to another. */
const LOCK_MILLISECONDS = 5000;
/** The solves whose factors are kept between units. */
const MOST_SOLVES = 8;

export async function serve(link: Link, signal: AbortSignal, isQuiet: boolean): Promise<void> {
  const desk = new Desk(link, isQuiet);
  link.subscriber.on("message", (_, text) => desk.notice(decode(text)));
  await link.subscriber.subscribe(link.channelOf());
  const worker = new link.bullmq.Worker(QUEUE.name, ({ data }) => desk.work(data).catch(leaveAside), {
    connection: link.client,
    prefix: QUEUE.prefix,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 2,
    maxStalledCount: 3,
    runRetryDelay: 500,
  });
  // The link reports a lost connection.
  worker.on("error", () => {});
  if (!isQuiet) log(`Waiting for work from Redis at ${link.place}.`);
  if (!signal.aborted) await once(signal, "abort");
  link.subscriber.disconnect();
  desk.dismissScouts();
  await link.close(() => worker.close());
}

/** The coordinator takes the unit back once it is overdue. */
function leaveAside(error: Error): void {
  warn(`a unit was left aside: ${error instanceof BoundwiseError ? error.message : error.stack}`);
}

class Desk {
  private readonly link: Link;
  private readonly isQuiet: boolean;
  private readonly assistants = new Map<string, Assistant>();
  private readonly unitCounts = new Map<string, number>();

  constructor(link: Link, isQuiet: boolean) {
    this.link = link;
    this.isQuiet = isQuiet;
  }

  notice(given: unknown): void {
    const { solve, brief, news } = (given ?? {}) as { solve: string; brief: unknown; news: unknown };
    const assistant = this.assistants.get(solve);
    if (assistant !== undefined && assistant.brief.id !== brief) this.forget(solve);
    if (brief === null) this.reportOn(solve);
    if (news === undefined || assistant === undefined || assistant.isDismissed) return;
    try {
      const message = readMessage(news);
      if (message.kind === "news") assistant.hear(message);
    } catch (error) {
      warn(`a message was left aside: ${(error as Error).message}`);
    }
  }

  async work(job: { solve?: unknown; unit?: unknown } | null): Promise<void> {
    const [solve, unit] = [String(job?.solve), readMessage(decode(job?.unit))];
    if (unit.kind !== "unit") throw new BoundwiseError(`it is a ${unit.kind}`);
    const assistant = await this.assistantFor(solve, unit.brief);
    if (assistant === undefined) return;
    if (!this.unitCounts.has(solve) && !this.isQuiet) log(`Working on solve ${solve}.`);
    this.unitCounts.set(solve, (this.unitCounts.get(solve) ?? 0) + 1);
    const report = await assistant.work(unit);
    if (report !== undefined) await this.publish(solve, report);
  }

  dismissScouts(): void {
    for (const [solve, { brief }] of this.assistants) if (brief.tree === null) this.forget(solve);
  }

  /** Returns nothing if the brief no longer holds. */
  private async assistantFor(solve: string, id: number): Promise<Assistant | undefined> {
    const { assistants, link } = this;
    if (assistants.get(solve)?.brief.id === id) return assistants.get(solve);
    const text = await link.client.hget(link.keyOf(solve), "brief");
    const brief = text === null ? undefined : readMessage(decode(text));
    if (brief?.kind !== "brief" || brief.id !== id) return undefined;
    this.forget(solve);
    assistants.set(solve, new Assistant(brief, (find) => void this.publish(solve, find).catch(() => {})));
    if (assistants.size > MOST_SOLVES) this.forget([...assistants.keys()][0]);
    return assistants.get(solve);
  }

  private publish(solve: string, message: unknown): Promise<unknown> {
    return this.link.client.publish(this.link.channelOf(solve), encode(message));
  }

  private forget(solve: string): void {
    const assistant = this.assistants.get(solve);
    if (assistant !== undefined) assistant.isDismissed = true;
    this.assistants.delete(solve);
  }

  private reportOn(solve: string): void {
    const count = this.unitCounts.get(solve);
    if (count !== undefined && !this.isQuiet) log(`Solve ${solve} is over, after ${formatCount(count, "unit")} here.`);
    this.unitCounts.delete(solve);
  }
}

/*
 * The bounds of the columns at a node, and the order in which they came about.
 *
 * Every bound is a lower bound on a side. Side `2j` stands for column `j`, and side `2j + 1` for its negation, so an
 * upper bound `u` is the bound `-u` of the odd side. `side ^ 1` is the opposite side.
 */
import { growIntegers, growNumbers } from "@boundwise/lp/internal";
import type { IntegerProgram } from "../program/integer-program.ts";

/** The reason for a bound that was chosen, or that follows from something which is not kept. */
export const UNEXPLAINED = -1;

/** A reason is the number of an inequality, or this function of the number of a nogood. It is its own inverse. */
export function nogoodReason(nogood: number): number {
  return -2 - nogood;
}

export class Trail {
  readonly bounds: Float64Array;
  /** The bounds at level 0, which hold for the whole search. */
  readonly globalBounds: Float64Array;
  /** The position of each side's latest change, or -1. */
  readonly latest: Int32Array;
  size = 0;
  /** By position: the side that changed, its bound before, the position of its change before, and why. */
  side: Int32Array = new Int32Array(256);
  oldBound: Float64Array = new Float64Array(256);
  earlier: Int32Array = new Int32Array(256);
  reason: Int32Array = new Int32Array(256);
  /** Where each level after 0 begins. */
  readonly levelStarts: number[] = [];

  constructor(program: IntegerProgram) {
    this.bounds = new Float64Array(2 * program.columnCount);
    for (let column = 0; column < program.columnCount; column++) {
      this.bounds[2 * column] = program.columnLower[column];
      this.bounds[2 * column + 1] = -program.columnUpper[column];
    }
    this.globalBounds = this.bounds.slice();
    this.latest = new Int32Array(this.bounds.length).fill(-1);
  }

  push(side: number, bound: number, reason: number): void {
    const position = this.size++;
    if (position === this.side.length) {
      this.side = growIntegers(this.side, this.size);
      this.oldBound = growNumbers(this.oldBound, this.size);
      this.earlier = growIntegers(this.earlier, this.size);
      this.reason = growIntegers(this.reason, this.size);
    }
    this.side[position] = side;
    this.oldBound[position] = this.bounds[side];
    this.earlier[position] = this.latest[side];
    this.reason[position] = reason;
    this.bounds[side] = bound;
    if (this.levelStarts.length === 0) this.globalBounds[side] = bound;
    else this.latest[side] = position;
  }

  pop(): void {
    const position = --this.size;
    this.bounds[this.side[position]] = this.oldBound[position];
    this.latest[this.side[position]] = this.earlier[position];
  }

  levelOf(position: number): number {
    let level = this.levelStarts.length;
    while (level > 0 && this.levelStarts[level - 1] > position) level--;
    return level;
  }

  /** A side's bound as it was before the change at a position. */
  boundBefore(side: number, position: number): number {
    let bound = this.bounds[side];
    for (let at = this.latest[side]; at >= position; at = this.earlier[at]) bound = this.oldBound[at];
    return bound;
  }

  /** The position at which a side first reached a bound that it has now, or -1 if it has it globally. */
  positionOf(side: number, bound: number): number {
    let at = this.latest[side];
    while (at >= 0 && this.oldBound[at] >= bound) at = this.earlier[at];
    return at;
  }
}

import type { Layout } from "./layout.ts";

/** In pixels: the margins, and the most that a level and a unit across may take when all is fitted in. */
export interface Framing {
  readonly side: number;
  readonly top: number;
  readonly bottom: number;
  readonly tallestLevel: number;
  readonly widestUnit: number;
  /** This many levels at the top keep room for a label, however deep the tree. */
  readonly roomyLevels: number;
}

const ROOMY_LEVEL = 16;
const WIDEST_ZOOMED_UNIT = 260;
/** Panning always leaves this many pixels of the drawing in sight. */
const KEPT_IN_SIGHT = 60;

/** Maps a layout to the screen. The axes have scales of their own, so that any tree fills the screen. */
export class Camera {
  width = 0;
  height = 0;
  /** Pixels for each unit across, and for each level. */
  unit = 1;
  level = 1;
  private left = 0;
  private top = 0;
  private zoom = 1;
  private roomyLevels = 0;
  private fitted = { unit: 1, level: 1, tallestLevel: 1 };
  private extent = { width: 1, depth: 0 };

  get isFitted(): boolean {
    return this.zoom === 1;
  }

  x(across: number): number {
    return this.left + across * this.unit;
  }

  y(depth: number): number {
    return (
      this.top +
      depth * this.level +
      Math.min(depth, this.roomyLevels - 0.5) * (this.roomyLevels && Math.max(0, ROOMY_LEVEL - this.level))
    );
  }

  fit(layout: Layout, { side, top, bottom, tallestLevel, widestUnit, roomyLevels }: Framing): void {
    this.unit = Math.min(widestUnit, Math.max(1, this.width - 2 * side) / Math.max(1e-9, layout.width));
    const room = Math.max(1, this.height - top - bottom);
    const even = room / Math.max(1, layout.depth);
    const rest = Math.max(1, room - roomyLevels * ROOMY_LEVEL) / Math.max(1, layout.depth - roomyLevels);
    this.level = Math.min(tallestLevel, even >= ROOMY_LEVEL ? even : rest);
    this.roomyLevels = roomyLevels;
    this.fitted = { unit: this.unit, level: this.level, tallestLevel };
    this.extent = layout;
    this.zoom = 1;
    this.left = (this.width - layout.width * this.unit) / 2;
    this.top = top;
  }

  /** Takes a new layout at the present scale, with one of its points at a given place on the screen. */
  follow(layout: Layout, across: number, x: number): void {
    this.extent = layout;
    this.left = x - across * this.unit;
  }

  pan(right: number, down: number): void {
    const clamp = (start: number, length: number, room: number): number =>
      Math.max(KEPT_IN_SIGHT - length, Math.min(room - KEPT_IN_SIGHT, start));
    this.left = clamp(this.left + right, this.extent.width * this.unit, this.width);
    this.top = clamp(this.top + down, this.y(this.extent.depth) - this.top, this.height);
  }

  /** Keeps a point of the screen where it is. */
  zoomAt(factor: number, x: number, y: number): void {
    const { fitted, unit, level } = this;
    const most = Math.max(2, WIDEST_ZOOMED_UNIT / fitted.unit, fitted.tallestLevel / fitted.level);
    this.zoom = Math.max(0.5, Math.min(most, this.zoom * factor));
    this.unit = fitted.unit * this.zoom;
    this.level = Math.min(fitted.tallestLevel, fitted.level * this.zoom);
    this.left = x - ((x - this.left) * this.unit) / unit;
    this.top = y - ((y - this.top) * this.level) / level;
    this.pan(0, 0);
  }

  /** Brings a point of the layout to the middle, along each axis on which it is out of sight. */
  reveal(across: number, depth: number): void {
    const shift = (at: number, room: number): number => (at < 8 || at > room - 8 ? room / 2 - at : 0);
    this.pan(shift(this.x(across), this.width), shift(this.y(depth), this.height));
  }
}

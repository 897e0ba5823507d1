/* The few pieces that every drawing is made of. All text goes through `escapeMarkup`, so a name stays a name. */
import { printable, widthOf } from "../terminal/text.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const INK = "#1f2933";
export const FAINT_INK = "#616e7c";
export const RULE = "#e1e5ea";
export const ALARM = "#c62828";
/** Colours that stay apart for most kinds of colour blindness, and on paper. */
export const PALETTE: readonly string[] = [
  "#3b75af",
  "#e8912d",
  "#3a9b7a",
  "#b463a0",
  "#63b2e0",
  "#a9752e",
  "#7a6fc2",
  "#9aa83a",
  "#d9707a",
  "#557785",
];

/** The average width of a character, as a share of the font's size. It errs on the wide side. */
const CHARACTER_WIDTH = 0.62;

export function escapeMarkup(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** `children` are markup already. */
export function element(name: string, attributes: Attributes, ...children: readonly string[]): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${key}="${typeof value === "number" ? Number(value.toFixed(2)) : escapeMarkup(value)}"`,
  );
  return `<${name}${pairs.join("")}${children.length === 0 ? "/>" : `>${children.join("")}</${name}>`}`;
}

export function text(x: number, y: number, content: string, attributes: Attributes = {}): string {
  return element("text", { x, y, ...attributes }, escapeMarkup(content));
}

export function line(x1: number, y1: number, x2: number, y2: number, attributes: Attributes): string {
  return element("line", { x1, y1, x2, y2, ...attributes });
}

export function tooltip(content: string): string {
  return element("title", {}, escapeMarkup(content));
}

export function textWidth(content: string, size: number): number {
  return widthOf(content) * size * CHARACTER_WIDTH;
}

export function shorten(content: string, most: number): string {
  const characters = [...content];
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : content;
}

export function picture(width: number, height: number, title: string, parts: readonly string[]): string {
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
  };
  const font = {
    "font-family": "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif",
    "font-size": 12,
    fill: INK,
  };
  const body = [tooltip(title), element("rect", { width, height, fill: "#fff" }), ...parts].join("\n");
  return `${element("svg", { ...attributes, ...font }, "\n", body, "\n")}\n`;
}

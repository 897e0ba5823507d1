/* Elements are built from text and never from markup, so a name stays a name. */

export type Child = Node | string;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(
  label: string,
  onClick: () => void,
  attributes: Readonly<Record<string, string>> = {},
): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

export function link(label: string, onClick: () => void): HTMLButtonElement {
  return button(label, onClick, { class: "link" });
}

/** A row of buttons, of which one is pressed. */
export function choice<Value>(
  label: string,
  options: readonly (readonly [label: string, value: Value])[],
  chosen: Value,
  onChoose: (value: Value) => void,
): HTMLElement {
  const buttons = options.map(([text, value]) => {
    const choose = (): void => {
      for (const other of buttons) other.setAttribute("aria-pressed", String(other === made));
      onChoose(value);
    };
    const made: HTMLButtonElement = button(text, choose, { "aria-pressed": String(value === chosen) });
    return made;
  });
  return element("div", { class: "choice", role: "group", "aria-label": label }, ...buttons);
}

/** The first cell of each row is its heading. */
export function table(headings: readonly string[] | null, rows: readonly (readonly Child[])[]): HTMLTableElement {
  const head = headings ? [element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)))] : [];
  const body = rows.map(([first, ...rest]) =>
    element("tr", {}, element("th", { scope: "row" }, first), ...rest.map((cell) => element("td", {}, cell))),
  );
  return element("table", { class: headings ? "figures" : "facts" }, ...head, ...body);
}

import type { Row } from "../files/rows.ts";
import { fold } from "../terminal/text.ts";
import type { Table } from "./table.ts";

/** The names in the rows of a table, and the cells that refer to them. */
export class RowNames {
  private readonly table: Table;
  private readonly exact: ReadonlySet<string>;
  /** Null where two names differ only in case. */
  private readonly byFolded = new Map<string, string | null>();

  constructor(table: Table) {
    this.table = table;
    this.exact = new Set(table.rows.map((row) => this.nameOf(row)));
    for (const name of this.exact) this.byFolded.set(fold(name), this.byFolded.has(fold(name)) ? null : name);
  }

  nameOf(row: Row): string {
    return this.table.text(row, "name") || this.table.refuse(row, "name", "the name is missing");
  }

  /** A reference may differ in case. One that fits no name is passed on, to be refused with the rest of the checks. */
  references(row: Row, field: string): string[] {
    const { table } = this;
    const cell = table.text(row, field);
    return (this.exact.has(cell) ? [cell] : table.list(row, field)).flatMap((text) => {
      const name = this.exact.has(text) ? text : this.byFolded.get(fold(text));
      if (name) return name;
      const parts = text.split(/[,;]/);
      if (parts.length > 1 && parts.every((part) => this.byFolded.has(fold(part))))
        table.refuse(row, field, 'put "|" between the names');
      return fold(text) === "none" ? [] : text;
    });
  }
}

/** Gives the names that differ only in case the spelling of the first. */
export class Spellings {
  private readonly first = new Map<string, string>();

  of(name: string): string {
    if (!this.first.has(fold(name))) this.first.set(fold(name), name);
    return this.first.get(fold(name)) as string;
  }
}

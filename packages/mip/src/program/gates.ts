/** While a binary column has its closing value, a slack column, which is never negative, must be zero. */
export interface Gate {
  readonly binary: number;
  readonly closing: number;
  readonly slack: number;
}

export function groupByBinary(gates: readonly Gate[]): Map<number, Gate[]> {
  const groups = new Map<number, Gate[]>(gates.map(({ binary }) => [binary, []]));
  for (const gate of gates) groups.get(gate.binary)?.push(gate);
  return groups;
}

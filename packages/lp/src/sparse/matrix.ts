/**
 * A compressed sparse matrix. A line is a column when the matrix is kept by column, and a row when it is kept by row.
 * Line `k` holds the entries from `start[k]` up to `start[k + 1]`, with no zero and no repeated index.
 */
export interface SparseMatrix {
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The same matrix kept the other way, which has `lineCount` lines. Each line's indices come out ascending. */
export function transpose(matrix: SparseMatrix, lineCount: number): SparseMatrix {
  const { start: sourceStart, index: sourceIndex, value: sourceValue } = matrix;
  const sourceCount = sourceStart.length - 1;
  const entryCount = sourceStart[sourceCount];
  const start = new Int32Array(lineCount + 1);
  const index = new Int32Array(entryCount);
  const value = new Float64Array(entryCount);
  for (let entry = 0; entry < entryCount; entry++) start[sourceIndex[entry]]++;
  for (let line = 0; line < lineCount; line++) start[line + 1] += start[line];
  // Each start now marks its line's end, and moves back to the beginning as the line fills.
  for (let line = sourceCount - 1; line >= 0; line--) {
    for (let entry = sourceStart[line + 1] - 1; entry >= sourceStart[line]; entry--) {
      const target = --start[sourceIndex[entry]];
      index[target] = line;
      value[target] = sourceValue[entry];
    }
  }
  return { start, index, value };
}

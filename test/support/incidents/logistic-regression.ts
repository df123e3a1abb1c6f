/** Keeps a clue that few examples have from taking a large weight. */
const RIDGE = 3;
const STEPS = 10;

/** The weight of each input, by Newton's method. The first input is the constant 1, and is not held back. */
export function fitLogistic(examples: [inputs: number[], outcome: boolean][]): number[] {
  let weights = examples[0]![0].map(() => 0);
  for (let step = 0; step < STEPS; step++) {
    // Each row is one equation: the curvature, then the slope.
    const rows = weights.map((weight, row) => {
      const ridge = row === 0 ? 0 : RIDGE;
      return [...weights.map((_, column) => (column === row ? ridge : 0)), -ridge * weight];
    });
    for (const [inputs, outcome] of examples) {
      const likelihood =
        1 / (1 + Math.exp(-inputs.reduce((sum, input, at) => sum + input * weights[at]!, 0)));
      const terms = [
        ...inputs.map((input) => input * likelihood * (1 - likelihood)),
        Number(outcome) - likelihood,
      ];
      inputs.forEach((input, row) => addTo(rows[row]!, terms, input));
    }
    const changes = solve(rows);
    weights = weights.map((weight, at) => weight + changes[at]!);
  }
  return weights;
}

/** The curvature is positive definite, so no pivot is zero. */
function solve(rows: number[][]): number[] {
  rows.forEach((pivot, at) => {
    for (const row of rows) if (row !== pivot) addTo(row, pivot, -row[at]! / pivot[at]!);
  });
  return rows.map((row, at) => row.at(-1)! / row[at]!);
}

function addTo(row: number[], other: number[], times: number): void {
  if (times !== 0) for (let at = 0; at < row.length; at++) row[at]! += other[at]! * times;
}

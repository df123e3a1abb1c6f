/** With no gap between them, the highest bit first, and filled up to a multiple of `bytes`. */
export function packRow(values: number[], bits: number, bytes = 1) {
  const digits = values.map((value) => value.toString(2).padStart(bits, '0')).join('');
  const padded = digits.padEnd(Math.ceil(digits.length / (8 * bytes)) * 8 * bytes, '0');
  return Buffer.from(padded.match(/.{8}/g)!.map((byte) => parseInt(byte, 2)));
}

export function rowsOf<Value>(width: number, height: number, valueAt: (x: number, y: number) => Value) {
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (__, x) => valueAt(x, y)));
}

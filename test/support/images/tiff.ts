import { packRow, rowsOf } from './rows.js';

const SAMPLE_FORMATS = { unsigned: 1, signed: 2, float: 3 };

interface Options {
  bits?: number;
  samples?: keyof typeof SAMPLE_FORMATS;
}

/** From `darkest` at the left to `lightest` at the right, in bands wide enough to outlast JPEG. */
export function ramp(darkest: number, lightest: number) {
  return rowsOf(64, 32, (x) => darkest + ((lightest - darkest) * Math.floor(x / 16)) / 3).map((row) =>
    row.map(Math.round),
  );
}

/** Uncompressed grey, as a camera writes it. Each page is a list of rows. */
export function greyTiff(pages: number[][][], { bits = 16, samples = 'unsigned' }: Options = {}) {
  const encode = (row: number[]) =>
    samples === 'float'
      ? Buffer.from(new Float32Array(row).buffer).swap32()
      : packRow(
          row.map((level) => (level + 2 ** bits) % 2 ** bits),
          bits,
        );
  let file = Buffer.from('MM\0*\0\0\0\x08', 'latin1');
  for (const [index, rows] of pages.entries()) {
    const data = Buffer.concat(rows.map(encode));
    const directory = Buffer.alloc(2 + 8 * 12 + 4);
    const start = file.length + directory.length;
    const tags = {
      256: rows[0]!.length,
      257: rows.length,
      258: bits,
      259: 1,
      262: 1,
      273: start,
      279: data.length,
      339: SAMPLE_FORMATS[samples],
    };
    let at = directory.writeUInt16BE(8);
    for (const [tag, value] of Object.entries(tags)) {
      at = directory.writeUInt16BE(Number(tag), at);
      // One value, of type LONG.
      at = directory.writeUInt32BE(1, directory.writeUInt16BE(4, at));
      at = directory.writeUInt32BE(value, at);
    }
    directory.writeUInt32BE(index + 1 < pages.length ? start + data.length : 0, at);
    file = Buffer.concat([file, directory, data]);
  }
  return file;
}

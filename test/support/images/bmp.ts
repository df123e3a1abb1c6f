import { COLOURS, quadrantAt } from './quadrants.js';
import { packRow, rowsOf } from './rows.js';

/** Of four quadrants, with a palette up to 8 bits. The odd width needs padding, and a fourth byte is left at zero. */
export function bmp({ bits = 24, topDown = false, headerBytes = 40 } = {}) {
  const [width, height] = [61, 40];
  const colours = Object.values(COLOURS).map((rgb) => [...rgb.toReversed(), 0]);
  const palette = Buffer.from(bits <= 8 ? colours.flat() : []);
  const rows = rowsOf(width, height, (x, y) => quadrantAt(x, y, width, height)).map((row) =>
    bits <= 8
      ? packRow(row, bits, 4)
      : packRow(
          row.flatMap((at) => colours[at]!.slice(0, bits / 8)),
          8,
          4,
        ),
  );

  const header = Buffer.alloc(14 + headerBytes);
  header.write('BM');
  header.writeUInt32LE(header.length + palette.length + height * rows[0]!.length, 2);
  header.writeUInt32LE(header.length + palette.length, 10);
  header.writeUInt32LE(headerBytes, 14);
  header.writeInt32LE(width, 18);
  header.writeInt32LE(topDown ? -height : height, 22);
  header.writeUInt16LE(1, 26);
  header.writeUInt16LE(bits, 28);
  header.writeUInt32LE(palette.length / 4, 46);
  return Buffer.concat([header, palette, ...(topDown ? rows : rows.toReversed())]);
}

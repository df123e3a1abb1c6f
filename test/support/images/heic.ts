/** `quadrants(512, 512)` as x265 coded it, since no package of ours writes HEVC: the decoder's settings, and the frame. */
const TILE_SETTINGS = Buffer.from(
  'AQNwAAAAAAAAAAAAWvAA/P34+AAADwMgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAWroCQCEAAQApQgEBA3AAAAMAkAAAAwAAAwBaoAQCAIBZbqSSmubAgAAAAwCAAAADAIQiAAEAB0QBwXKwYkA=',
  'base64',
);
const TILE = Buffer.from(
  'AAAAlSgBrxkQacwoicge93yFN//3dYf9mSv+NAV4rP8sbKPOoCDz/heRQH5F5/1JAIXEEADEgKa3OoB6hbf2UAAAH+CTBajgCRuYgADmgIcAAAQso4AFHCq9VBv/+IJA+zbz/fFEAAADAAyRB2h4rX/+8fY0VjgcF2/QVPAAAsYAAAMA+ZGAAsIAAAWIHIAYcAAADhtyAFhA',
  'base64',
);
const TILE_PIXELS = 512;

const u16 = (value: number) => Buffer.from([value >> 8, value]);
const u32 = (value: number) => Buffer.concat([u16(value >>> 16), u16(value)]);
const NO_FLAGS = u32(0);

function box(type: string, ...parts: (Buffer | number[] | string)[]) {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part as Buffer)));
  return Buffer.concat([u32(content.length + 8), Buffer.from(type), content]);
}

/** As a phone writes it: a grid of tiles, here each of four quadrants, to be turned anticlockwise. */
export function heic({ columns = 1, rows = 1, quarterTurns = 0, displayP3 = false } = {}) {
  const size = (width: number, height: number) => box('ispe', NO_FLAGS, u32(width), u32(height));
  const [width, height] = [columns * TILE_PIXELS, rows * TILE_PIXELS];
  const grid = Buffer.concat([Buffer.from([0, 0, rows - 1, columns - 1]), u16(width), u16(height)]);
  const items = [
    { id: 1, type: 'grid', hidden: 0, data: grid, properties: [3, 4, 5] },
    ...Array.from({ length: columns * rows }, (_, at) => ({
      id: at + 2,
      type: 'hvc1',
      hidden: 1,
      data: TILE,
      properties: [1, 2],
    })),
  ];
  const tileIds = items.slice(1).map(({ id }) => u16(id));

  const headBefore = (dataStart: number) => {
    let end = dataStart;
    const places = items.flatMap(({ id, data }) => [
      u16(id),
      u16(0),
      u16(1),
      u32((end += data.length) - data.length),
      u32(data.length),
    ]);
    const kinds = items.map(({ id, type, hidden }) =>
      box('infe', [2, 0, 0, hidden], u16(id), u16(0), type, [0]),
    );
    const properties = [
      box('hvcC', TILE_SETTINGS),
      size(TILE_PIXELS, TILE_PIXELS),
      size(width, height),
      box('colr', 'nclx', u16(displayP3 ? 12 : 1), u16(13), u16(6), [0x80]),
      box('irot', [quarterTurns]),
    ];
    const uses = items.flatMap((item) => [
      u16(item.id),
      [item.properties.length, ...item.properties.map((at) => at | 0x80)],
    ]);
    return Buffer.concat([
      box('ftyp', 'heic', u32(0), 'mif1heic'),
      box(
        'meta',
        NO_FLAGS,
        box('hdlr', NO_FLAGS, u32(0), 'pict', Buffer.alloc(13)),
        box('pitm', NO_FLAGS, u16(1)),
        box('iloc', NO_FLAGS, [0x44, 0], u16(items.length), ...places),
        box('iinf', NO_FLAGS, u16(items.length), ...kinds),
        box('iref', NO_FLAGS, box('dimg', u16(1), u16(tileIds.length), ...tileIds)),
        box('iprp', box('ipco', ...properties), box('ipma', NO_FLAGS, u32(items.length), ...uses)),
      ),
    ]);
  };
  return Buffer.concat([headBefore(headBefore(0).length + 8), box('mdat', ...items.map(({ data }) => data))]);
}

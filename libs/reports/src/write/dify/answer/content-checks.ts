import type { ReportContent } from '#libs/contracts';
import type { Snapshot } from '../../../collect/snapshot.js';

const CODE = /[A-Z\d]+(?:[-_.][A-Z\d]+)*/g;
/** A shorter LOT number, or one without a letter, looks too much like a model number or a count. */
const DISTINCT_SHAPE = /^(?=.*A)(?=.*9).{6,}$/;

/** Common in a report, and never used in Traditional Chinese. */
const SIMPLIFIED =
  /[这为说时间问题发现处应设备产线检测验认质过进结换动开关报调温压员师维况状态确经与对从实数录异统组电复续无并将们]/g;
/** Fewer are a slip, not worth losing the report for. */
const MAX_SIMPLIFIED = 3;

/** Why well-formed content still cannot go into a report that someone signs, if there is a reason. */
export function problemWith(content: ReportContent, snapshot: Snapshot): string | undefined {
  const written = normalise(textsOf(content));
  const known = normalise(textsOf(snapshot));

  const lots = unknownLots(written, known, snapshot.room.lots);
  if (lots.length > 0) return `names a LOT that the room never mentions: ${lots.slice(0, 5).join(', ')}`;

  const simplified = [...new Set(written.match(SIMPLIFIED))].filter((letter) => !known.includes(letter));
  return simplified.length > MAX_SIMPLIFIED ? 'is in Simplified Chinese' : undefined;
}

/** Codes built like one of the room's LOT numbers that nobody wrote: miscopied, or made up. */
function unknownLots(written: string, known: string, lots: readonly string[]): string[] {
  const shapes = new Set(lots.map((lot) => shapeOf(normalise([lot]))).filter((s) => DISTINCT_SHAPE.test(s)));
  return [...new Set(written.match(CODE))].filter(
    (code) => shapes.has(shapeOf(code)) && !known.includes(code),
  );
}

/** `B2312-07` has the shape `A9999-99`. */
function shapeOf(code: string): string {
  return code.replace(/[A-Z]/g, 'A').replace(/\d/g, '9');
}

function normalise(texts: readonly string[]): string {
  return texts.join('\n').normalize('NFKC').toUpperCase();
}

function textsOf(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(textsOf) : [];
}

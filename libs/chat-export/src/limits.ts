import { ApiError, EXPORT_LIMITS } from '#libs/contracts';

/** A file of bare line ends or commas would otherwise cost many times its size. */
const MAX_LINES = EXPORT_LIMITS.messages * 10;
const MAX_CELLS = EXPORT_LIMITS.messages * 20;

export function checkLineCount(count: number): void {
  if (count > MAX_LINES) throw new ApiError('export_too_many_lines', { limit: MAX_LINES });
}

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw new ApiError('export_too_many_lines', { limit: MAX_CELLS });
}

/** For lines or rows that may yet prove not to be messages, so that the work on them is bounded too. */
export function checkCandidateCount(count: number): void {
  checkMessageCount(count / 2);
}

export function checkMessageCount(count: number): void {
  if (count > EXPORT_LIMITS.messages) {
    throw new ApiError('export_too_many_messages', { limit: EXPORT_LIMITS.messages });
  }
}

import { ApiError, EXPORT_LIMITS } from '#libs/contracts';

/** Ten for each message: a file of bare line ends would otherwise cost many times its size. */
const MAX_LINES = EXPORT_LIMITS.messages * 10;

export function checkLineCount(linesOrCells: number): void {
  if (linesOrCells > MAX_LINES) throw new ApiError('export_too_many_lines', { limit: MAX_LINES });
}

export function checkMessageCount(count: number): void {
  if (count > EXPORT_LIMITS.messages) {
    throw new ApiError('export_too_many_messages', { limit: EXPORT_LIMITS.messages });
  }
}

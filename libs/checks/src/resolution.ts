import { excerptOf, hasAny } from '#libs/ranking';
import type { Snapshot } from '#libs/snapshot';

/** Whether one of these messages tells of a remedy as carried out. A plan, a question or a failed attempt does not. */
export function tellsOfResolution({ messages }: Snapshot, sources: readonly number[]): boolean {
  // What was done before the room was reopened has proved not to be the end of it.
  const reopenedAt = messages.findLast(({ event }) => event?.kind === 'status_changed')?.seq ?? 0;
  return messages
    .filter(({ seq }) => seq > reopenedAt && sources.includes(seq))
    .some(({ content }) => {
      const sentences = excerptOf(content, Infinity)?.passages.map(({ signals }) => signals) ?? [];
      return (
        !sentences.some((signals) => signals.has('setback')) &&
        sentences.some(
          (signals) =>
            hasAny(signals, 'done', 'resumed') ||
            (hasAny(signals, 'repair', 'normal', 'disposition') &&
              !hasAny(signals, 'question', 'guess', 'intent', 'request', 'plan')),
        )
      );
    });
}

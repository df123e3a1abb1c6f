import type { DueRoom } from './backlog.js';

/** What one transaction indexes at most. It keeps the event loop for a few milliseconds at a time. */
export const STEP = { rooms: 25, messages: 500, bytes: 50_000 };

/** The rooms' ids in their order, in groups that fit a step. A room that is further behind is alone in its group. */
export function inSteps(rooms: Pick<DueRoom, 'room_id' | 'behind'>[]): string[][] {
  const steps: string[][] = [];
  let messages = 0;
  for (const { room_id, behind } of rooms) {
    const step = steps.at(-1);
    if (step && step.length < STEP.rooms && messages + behind <= STEP.messages) {
      step.push(room_id);
      messages += behind;
    } else {
      steps.push([room_id]);
      messages = behind;
    }
  }
  return steps;
}

import { jest } from '@jest/globals';
import fc from 'fast-check';
import { EventBus } from '#libs/events';
import { Bursts } from './bursts.js';
import { inSteps, STEP } from './steps.js';

it('puts every due room in one step, in order, and overfills a step only with a single room', () => {
  const behind = fc.oneof(fc.nat(3), fc.nat(STEP.messages * 2));
  fc.assert(
    fc.property(fc.oneof(fc.array(behind), fc.array(fc.nat(3), { minLength: 60 })), (counts) => {
      const rooms = counts.map((behind, index) => ({ room_id: String(index), behind }));
      const steps = inSteps(rooms);
      expect(steps.flat()).toEqual(rooms.map(({ room_id }) => room_id));
      for (const step of steps.filter(({ length }) => length > 1)) {
        expect(step.length).toBeLessThanOrEqual(STEP.rooms);
        expect(step.reduce((sum, id) => sum + counts[Number(id)], 0)).toBeLessThanOrEqual(STEP.messages);
      }
    }),
  );
});

it('takes thousands of messages a second for a burst, and not a hundred', () => {
  jest.useFakeTimers();
  const events = new EventBus();
  const bursts = new Bursts(events);
  const verdicts = [100, 2000, 0].map((count) => {
    for (let sent = 0; sent < count; sent++) events.publish('message.created', {} as never);
    jest.advanceTimersByTime(1000);
    return bursts.isUnderWay();
  });
  jest.useRealTimers();
  expect(verdicts).toEqual([false, true, false]);
});

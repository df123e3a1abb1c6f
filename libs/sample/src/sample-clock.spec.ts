import fc from 'fast-check';
import { localTime } from '#libs/time';
import { instantsOf } from './sample-clock.js';

describe('instantsOf', () => {
  it('keeps the times and their order, and ends within the last day', () => {
    const times = ['22:12', '22:12', '23:59', '00:00', '02:40'];
    const now = fc.date({ min: new Date('2020-01-01'), max: new Date('2040-01-01'), noInvalidDate: true });
    const property = fc.property(
      now,
      fc.constantFrom('Asia/Taipei', 'Asia/Kathmandu', 'UTC'),
      (now, zone) => {
        const instants = instantsOf(times, zone, now);
        expect(instants.map((instant) => localTime(instant, zone))).toEqual(times);
        expect(+instants.at(-1)! - +instants[0]!).toBe(268 * 60_000);
        expect(Math.floor((+now - +instants.at(-1)!) / 86_400_000)).toBe(0);
      },
    );
    fc.assert(property);
  });
});

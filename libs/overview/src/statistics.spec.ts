import fc from 'fast-check';
import { incidentTypeSchema } from '#libs/contracts';
import { localDate } from '#libs/time';
import { type CountedRoom, summarise } from './statistics.js';

const ZONE = 'Asia/Taipei';

function room(opened: string | Date, minutes: number | null, facts: Partial<CountedRoom> = {}): CountedRoom {
  const createdAt = new Date(opened);
  const resolvedAt = minutes === null ? null : new Date(createdAt.getTime() + minutes * 60_000);
  return {
    roomId: '',
    incidentNo: '',
    title: '',
    incidentType: 'other',
    severity: 'low',
    equipment: null,
    createdAt,
    resolvedAt,
    ...facts,
  };
}

it('counts by the local week, from Monday, and shows quiet weeks', () => {
  const rooms = [
    room('2026-03-01T15:59Z', 10),
    room('2026-03-01T16:00Z', 20),
    room('2026-03-03T00:00Z', 60),
    room('2026-04-01T00:00Z', null),
  ];
  const { over_time, time_to_resolve } = summarise(rooms, '2026-03-01', '2026-04-05', ZONE);
  expect(over_time.map((week) => Object.values(week))).toEqual([
    ['2026-02-23', 1, 1, 10],
    ['2026-03-02', 2, 2, 40],
    ['2026-03-09', 0, 0, null],
    ['2026-03-16', 0, 0, null],
    ['2026-03-23', 0, 0, null],
    ['2026-03-30', 1, 0, null],
  ]);
  expect(time_to_resolve).toMatchObject({ count: 3, median_minutes: 20, p90_minutes: 52 });
  expect(time_to_resolve.bands.slice(0, 3).map(({ count }) => count)).toEqual([2, 0, 1]);
});

it('has every incident once in each chart', () => {
  const anyRoom = fc
    .tuple(
      fc.date({ min: new Date('2020-01-01'), max: new Date('2026-01-01'), noInvalidDate: true }),
      fc.option(fc.nat(10_000)),
      fc.record({
        incidentType: fc.constantFrom(...incidentTypeSchema.options),
        equipment: fc.option(fc.nat(20).map((number) => `WB-${number}`)),
      }),
    )
    .map((parts) => room(...parts));
  const total = (bars: { count: number }[]) => bars.reduce((sum, { count }) => sum + count, 0);
  fc.assert(
    fc.property(fc.array(anyRoom, { minLength: 1, maxLength: 40, size: 'max' }), (rooms) => {
      const days = rooms.map(({ createdAt }) => localDate(createdAt, ZONE)).sort();
      const overview = summarise(rooms, days[0]!, days.at(-1)!, ZONE);
      expect(total(overview.over_time)).toBe(rooms.length);
      expect(total(overview.by_type)).toBe(rooms.length);
      expect(total(overview.by_equipment) + overview.without_equipment).toBe(rooms.length);
      expect(total(overview.time_to_resolve.bands)).toBe(rooms.filter(({ resolvedAt }) => resolvedAt).length);
      expect(overview.by_type.at(-1)!.cumulative_share).toBe(1);
    }),
  );
});

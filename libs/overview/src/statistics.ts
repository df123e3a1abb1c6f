import { type Overview, severitySchema } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { equipmentKey } from '#libs/search';
import { localDate } from '#libs/time';
import { intervalFor, periodOf, periodsBetween } from './periods.js';

export const COUNTED_COLUMNS = [
  'roomId',
  'incidentNo',
  'title',
  'incidentType',
  'severity',
  'equipment',
  'createdAt',
  'resolvedAt',
] as const;
export type CountedRoom = Pick<RoomEntity, (typeof COUNTED_COLUMNS)[number]>;

const BAND_MINUTES = [30, 60, 2 * 60, 4 * 60, 8 * 60, 24 * 60, 3 * 24 * 60, null];
const EQUIPMENT_BARS = 10;
const OPEN_ROOMS_LISTED = 20;

type Bar = Omit<Overview['by_type'][number], 'incident_type'>;

/** `rooms` were opened from the first day to the last. */
export function summarise(
  rooms: CountedRoom[],
  from: string,
  to: string,
  timeZone: string,
): Omit<Overview, 'open_now'> {
  const interval = intervalFor(from, to);
  const byPeriod = groupBy(rooms, ({ createdAt }) => periodOf(localDate(createdAt, timeZone), interval));
  const named = rooms.filter(({ equipment }) => equipment);
  const types = [...groupBy(rooms, ({ incidentType }) => incidentType)].sort(largestFirst);
  return {
    from,
    to,
    count: rooms.length,
    interval,
    over_time: periodsBetween(from, to, interval).map((start) => {
      const opened = byPeriod.get(start) ?? [];
      const durations = durationsOf(opened);
      return {
        start,
        count: opened.length,
        resolved: durations.length,
        median_minutes: quantile(durations, 0.5),
      };
    }),
    time_to_resolve: timeToResolve(durationsOf(rooms)),
    by_equipment: pareto(equipmentGroups(named)).map(([equipment, bar]) => ({ equipment, ...bar })),
    without_equipment: rooms.length - named.length,
    by_type: pareto(types).map(([incident_type, bar]) => ({ incident_type, ...bar })),
  };
}

export function openNow(active: CountedRoom[], now: Date): Overview['open_now'] {
  const rank = ({ severity }: CountedRoom): number => severitySchema.options.indexOf(severity);
  const bySeverity = { low: 0, medium: 0, high: 0, critical: 0 };
  for (const { severity } of active) bySeverity[severity]++;
  return {
    count: active.length,
    by_severity: bySeverity,
    rooms: [...active]
      .sort((a, b) => rank(b) - rank(a) || a.createdAt.getTime() - b.createdAt.getTime())
      .slice(0, OPEN_ROOMS_LISTED)
      .map((room) => ({
        room_id: room.roomId,
        incident_no: room.incidentNo,
        title: room.title,
        severity: room.severity,
        equipment: room.equipment,
        created_at: room.createdAt.toISOString(),
        open_minutes: minutesBetween(room.createdAt, now),
      })),
  };
}

export function minutesToResolve({ createdAt, resolvedAt }: CountedRoom): number | null {
  return resolvedAt && minutesBetween(createdAt, resolvedAt);
}

function minutesBetween(start: Date, end: Date): number {
  // An import can date its first message ahead of the clock.
  return Math.max(0, Math.round((end.getTime() - start.getTime()) / 60_000));
}

function timeToResolve(durations: number[]): Overview['time_to_resolve'] {
  const byBand = groupBy(
    durations,
    (minutes) => BAND_MINUTES.find((under) => under && minutes < under) ?? null,
  );
  return {
    count: durations.length,
    median_minutes: quantile(durations, 0.5),
    p90_minutes: quantile(durations, 0.9),
    bands: BAND_MINUTES.map((under) => ({ under_minutes: under, count: byBand.get(under)?.length ?? 0 })),
  };
}

/** One machine however it was typed, under its commonest spelling. */
function equipmentGroups(rooms: CountedRoom[]): [string | null, CountedRoom[]][] {
  const groups = [...groupBy(rooms, ({ equipment }) => equipmentKey(equipment ?? ''))]
    .sort(largestFirst)
    .map(([key, group]): [string, CountedRoom[]] => {
      const [commonest] = [...groupBy(group, ({ equipment }) => equipment ?? '')].sort(largestFirst);
      return [commonest?.[0] ?? key, group];
    });
  if (groups.length <= EQUIPMENT_BARS + 1) return groups;
  return [
    ...groups.slice(0, EQUIPMENT_BARS),
    [null, groups.slice(EQUIPMENT_BARS).flatMap(([, group]) => group)],
  ];
}

function pareto<Key>(groups: [Key, CountedRoom[]][]): [Key, Bar][] {
  const total = sum(groups.map(([, group]) => group.length));
  let counted = 0;
  return groups.map(([key, group]) => {
    counted += group.length;
    return [
      key,
      { count: group.length, cumulative_share: counted / total, total_minutes: sum(durationsOf(group)) },
    ];
  });
}

/** Ascending. */
function durationsOf(rooms: CountedRoom[]): number[] {
  return rooms.flatMap((room) => minutesToResolve(room) ?? []).sort((a, b) => a - b);
}

/** Interpolated as Excel's MEDIAN and PERCENTILE are, so that the export gives the same figures. */
function quantile(ascending: number[], share: number): number | null {
  const position = (ascending.length - 1) * share;
  const [below, above] = [ascending[Math.floor(position)], ascending[Math.ceil(position)]];
  return below === undefined || above === undefined
    ? null
    : Math.round(below + (above - below) * (position % 1));
}

function largestFirst([keyA, a]: [string, unknown[]], [keyB, b]: [string, unknown[]]): number {
  return b.length - a.length || (keyA < keyB ? -1 : 1);
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** `Map.groupBy` needs Node 21. */
function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

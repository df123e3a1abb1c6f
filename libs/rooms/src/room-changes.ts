import { ApiError, LIMITS, ROOM_TRANSITIONS, type RoomEvent, type UpdateRoom } from '#libs/contracts';
import type { RoomEntity } from '#libs/database';
import { InvalidInput, pastInstant } from '#libs/http';
import { distinctLots, lotsWithout } from './lots.js';

export interface RoomChanges {
  columns: Partial<RoomEntity>;
  /** What the conversation is told. */
  events: RoomEvent[];
}

/** What an update comes to. A field that is sent as it already is changes nothing. */
export function changesFor(room: RoomEntity, input: UpdateRoom): RoomChanges {
  const parts = [plainFacts(room, input), severity(room, input), lots(room, input), status(room, input)];
  return {
    columns: parts.reduce((all, part) => ({ ...all, ...part?.columns }), {}),
    events: parts.flatMap((part) => part?.events ?? []),
  };
}

function plainFacts(room: RoomEntity, input: UpdateRoom): RoomChanges {
  const wanted = {
    title: input.title,
    incidentType: input.incident_type,
    location: blankAsNull(input.location),
    equipment: blankAsNull(input.equipment),
    description: blankAsNull(input.description),
    visibility: input.visibility,
    resolutionNotes: blankAsNull(input.resolution_notes),
  };
  const changed = Object.entries(wanted).filter(
    ([column, value]) => value !== undefined && value !== room[column as keyof typeof wanted],
  );
  return { columns: Object.fromEntries(changed), events: [] };
}

function severity({ severity: from }: RoomEntity, { severity: to }: UpdateRoom): RoomChanges | undefined {
  if (!to || to === from) return undefined;
  return { columns: { severity: to }, events: [{ kind: 'severity_changed', from, to }] };
}

function lots(room: RoomEntity, input: UpdateRoom): RoomChanges | undefined {
  const wanted = distinctLots(input.lots ?? room.lots);
  if (wanted.join('\n') === room.lots.join('\n')) return undefined;
  if (wanted.length > LIMITS.lotsPerRoom) throw new ApiError('too_many_lots', { limit: LIMITS.lotsPerRoom });
  const events = [
    { kind: 'lots_added' as const, lots: lotsWithout(wanted, room.lots) },
    { kind: 'lots_removed' as const, lots: lotsWithout(room.lots, wanted) },
  ];
  return { columns: { lots: wanted }, events: events.filter((event) => event.lots.length > 0) };
}

function status(room: RoomEntity, input: UpdateRoom): RoomChanges | undefined {
  const [from, to] = [room.status, input.status];
  const resolvedAt = resolutionTime(room, input);
  if (!to || to === from) return undefined;
  if (!ROOM_TRANSITIONS[from].includes(to)) throw new ApiError('invalid_transition', { from, to });

  const given = blankAsNull(input.resolution_notes);
  const standing = given === undefined ? room.resolutionNotes : given;
  const columns = {
    // The notes of a fix that did not hold must not pass for the final ones. The conversation keeps them.
    active: { resolvedAt: null, resolutionNotes: given ?? null },
    resolved: { resolvedAt },
    archived: {},
  }[to];
  return {
    columns: { ...columns, status: to },
    events: [{ kind: 'status_changed', from, to, resolution_notes: to === 'resolved' ? standing : null }],
  };
}

function resolutionTime({ createdAt }: RoomEntity, { status, resolved_at }: UpdateRoom): Date {
  if (!resolved_at) return new Date();
  const field = 'resolved_at';
  if (status !== 'resolved') {
    throw new InvalidInput({
      field,
      problem: { 'zh-TW': '只能在標記為已解決時填寫', en: 'goes only with status: resolved' },
    });
  }
  const stated = pastInstant(resolved_at, field);
  if (stated >= createdAt) return stated;
  throw new InvalidInput({
    field,
    problem: { 'zh-TW': '不可早於事件開立時間', en: 'must not be before the incident was opened' },
  });
}

export function blankAsNull<Text extends string | null | undefined>(text: Text): Text | null {
  return text === '' ? null : text;
}

import { z } from 'zod';
import { type Language, type Localised, ROLE_LABELS, SEVERITY_LABELS, STATUS_LABELS } from './labels.js';
import { roomRoleSchema, roomStatusSchema, severitySchema } from './rooms.js';

const person = { user_id: z.string(), display_name: z.string() };

/** What a `system` message records, so that it can be worded in any language. */
export const roomEventSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('status_changed'),
    from: roomStatusSchema,
    to: roomStatusSchema,
    resolution_notes: z.string().nullable(),
  }),
  z.object({ kind: z.literal('severity_changed'), from: severitySchema, to: severitySchema }),
  z.object({ kind: z.literal('member_added'), ...person, role: roomRoleSchema }),
  z.object({ kind: z.literal('member_role_changed'), ...person, role: roomRoleSchema }),
  z.object({ kind: z.literal('member_removed'), ...person }),
  z.object({ kind: z.literal('member_joined') }),
  z.object({ kind: z.literal('member_left') }),
  z.object({ kind: z.literal('lots_added'), lots: z.array(z.string()) }),
  z.object({ kind: z.literal('lots_removed'), lots: z.array(z.string()) }),
]);
export type RoomEvent = z.infer<typeof roomEventSchema>;

export function describeRoomEvent(event: RoomEvent, actorName: string, language: Language): string {
  return `${actorName} ${wordings(event, language)[language]}`;
}

function wordings(event: RoomEvent, language: Language): Localised {
  switch (event.kind) {
    case 'status_changed': {
      const [from, to] = [STATUS_LABELS[event.from][language], STATUS_LABELS[event.to][language]];
      const notes = event.resolution_notes;
      return {
        'zh-TW': `將狀態從「${from}」改為「${to}」${notes ? `：${notes}` : ''}`,
        en: `changed the status from ${from} to ${to}${notes ? `: ${notes}` : ''}`,
      };
    }
    case 'severity_changed': {
      const [from, to] = [SEVERITY_LABELS[event.from][language], SEVERITY_LABELS[event.to][language]];
      return {
        'zh-TW': `將嚴重程度從「${from}」改為「${to}」`,
        en: `changed the severity from ${from} to ${to}`,
      };
    }
    case 'member_added': {
      const role = ROLE_LABELS[event.role][language];
      return {
        'zh-TW': `邀請 ${event.display_name} 加入（${role}）`,
        en: `added ${event.display_name} (${role})`,
      };
    }
    case 'member_role_changed': {
      const role = ROLE_LABELS[event.role][language];
      return {
        'zh-TW': `將 ${event.display_name} 的角色改為「${role}」`,
        en: `changed the role of ${event.display_name} to ${role}`,
      };
    }
    case 'member_removed':
      return { 'zh-TW': `將 ${event.display_name} 移出事件`, en: `removed ${event.display_name}` };
    case 'member_joined':
      return { 'zh-TW': '加入了事件', en: 'joined' };
    case 'member_left':
      return { 'zh-TW': '離開了事件', en: 'left' };
    case 'lots_added':
      return { 'zh-TW': `新增 LOT：${event.lots.join('、')}`, en: `added LOT ${event.lots.join(', ')}` };
    case 'lots_removed':
      return { 'zh-TW': `移除 LOT：${event.lots.join('、')}`, en: `removed LOT ${event.lots.join(', ')}` };
  }
}

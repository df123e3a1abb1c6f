import { z } from 'zod';
import type { Action } from './actions.js';
import type { ApprovalState, ApprovalStep } from './approval.js';
import type { Disposition } from './dispositions.js';
import type { ErrorBody } from './errors/api-error.js';
import { type Message, sendMessageSchema } from './messages.js';
import type { ReportStage, ReportStatus, WritingProgress } from './reports.js';
import type { Member, RoomFacts, Unread } from './rooms.js';

export const roomTargetSchema = z.object({ room_id: z.string() });
export type RoomTarget = z.output<typeof roomTargetSchema>;

export const socketMessageSchema = sendMessageSchema.extend(roomTargetSchema.shape);
export type SocketMessage = z.output<typeof socketMessageSchema>;

export type Acknowledgement<Result = object> = ({ ok: true } & Result) | ({ ok: false } & ErrorBody);

export interface Person {
  user_id: string;
  display_name: string;
}

export interface JoinedRoom {
  room_id: string;
  last_seq: number;
  revision: number;
}

export interface ClientEvents {
  join_room: (target: RoomTarget, acknowledge: (result: Acknowledgement<JoinedRoom>) => void) => void;
  leave_room: (target: RoomTarget, acknowledge: (result: Acknowledgement) => void) => void;
  send_message: (
    message: SocketMessage,
    acknowledge: (result: Acknowledgement<{ message: Message }>) => void,
  ) => void;
  typing: (target: RoomTarget) => void;
}

/** What each server event carries beside `type` and `room_id`. */
export interface ServerEventFields {
  message_created: { message: Message };
  message_updated: { message: Message };
  message_deleted: { message_id: string; seq: number; message: Message };
  room_updated: { room: RoomFacts };
  member_changed: { change: 'added' | 'role_changed' | 'removed'; user_id: string; member: Member | null };
  read_updated: { user_id: string; last_read_seq: number };
  typing: Person;
  presence: { users: Person[] };
  room_opened: { room: RoomFacts };
  /** Carries no facts: those who had the room listed while it was open may no longer see them. */
  room_made_private: object;
  invited: { room: RoomFacts; invited_by: Person };
  mentioned: { room_title: string; message: Message };
  unread_changed: Unread & { last_seq: number; last_activity_at: string };
  /** An action was added or changed. Its owner, and the one before, hear it without joining the room. */
  action_changed: { action: Action };
  /** To whoever was made its owner by someone else. */
  action_assigned: { room_title: string; action: Action; assigned_by: Person };
  dispositions_changed: { dispositions: Disposition[] };
  report_progress: {
    report_id: string;
    status: ReportStatus;
    stage: ReportStage | null;
    progress: WritingProgress | null;
  };
  report_generated: { report_id: string; report_title: string; generated_by: string; generated_at: string };
  report_generation_failed: { report_id: string; error: string; error_code: string };
  /** A report has a new version, or has moved on the way to its approval. */
  report_changed: { report_id: string; version: number; approval_state: ApprovalState };
  /** To the approver on a submission or its withdrawal, and to the submitter on the answer. */
  approval_moved: { report_id: string; report_title: string; step: ApprovalStep };
}

export type ServerEventName = keyof ServerEventFields;

export type ServerEvent<Name extends ServerEventName> = {
  type: Name;
  room_id: string;
} & ServerEventFields[Name];

/** Events may have been missed: the client should do what it does after connecting. It concerns no one room. */
export interface CatchUp {
  type: 'catch_up';
  room_id: null;
}

export type ServerEvents = { [Name in ServerEventName]: (event: ServerEvent<Name>) => void } & {
  catch_up: (event: CatchUp) => void;
};

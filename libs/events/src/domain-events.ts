import type {
  Action,
  ApprovalStep,
  Disposition,
  Member,
  Message,
  Person,
  ReportFailureCode,
  ReportStage,
  ReportStatus,
  ReportSummary,
  RoomFacts,
  WriterName,
  WritingProgress,
} from '#libs/contracts';

/** What has happened and is committed. */
interface DomainEvents {
  'session.ended': { sessionId: string };
  'user.signed_out_everywhere': { userId: string };
  'room.opened': { room: RoomFacts };
  'room.updated': { room: RoomFacts; memberIds: string[] };
  'room.made_private': { roomId: string };
  'room.read': { roomId: string; userId: string; lastReadSeq: number };
  'member.added': { room: RoomFacts; member: Member; by: Person };
  'member.role_changed': { roomId: string; member: Member };
  'member.removed': { roomId: string; userId: string };
  'message.created': { message: Message };
  'message.updated': { message: Message };
  'message.deleted': { message: Message };
  'message.mentioned': { message: Message; roomTitle: string; userIds: string[] };
  /** `ownerIds` are the members whose own list it changes. */
  'action.changed': { action: Action; ownerIds: string[] };
  'action.assigned': { action: Action; ownerId: string; roomTitle: string; by: Person };
  'dispositions.changed': { roomId: string; dispositions: Disposition[] };
  'report.progressed': {
    roomId: string;
    reportId: string;
    status: ReportStatus;
    stage: ReportStage | null;
    progress: WritingProgress | null;
  };
  'report.stage_finished': { stage: ReportStage; writer: WriterName; seconds: number };
  'report.tokens_spent': { promptTokens: number; completionTokens: number };
  'report.generated': { report: ReportSummary };
  'report.failed': { report: ReportSummary; code: ReportFailureCode };
  'report.edited': { report: ReportSummary };
  'report.approval_moved': { report: ReportSummary; step: ApprovalStep; concerns: string | null };
}

export type DomainEventName = keyof DomainEvents;
export type DomainEvent<Name extends DomainEventName> = DomainEvents[Name];

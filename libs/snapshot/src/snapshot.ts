import type {
  ActionKind,
  ActionStatus,
  FileType,
  IncidentType,
  LotDecision,
  MessageType,
  RoomEvent,
  RoomRole,
  RoomStatus,
  Severity,
} from '#libs/contracts';

/**
 * A room at one moment: all that a writer or renderer may know of it. It is stored with the report as JSON,
 * so times are ISO strings, and a change of shape needs a migration.
 */
export interface Snapshot {
  time_zone: string;
  taken_at: string;
  /** The display name of whoever asked for the report. */
  requested_by: string;
  room: SnapshotRoom;
  members: SnapshotMember[];
  /** Every message that is not deleted, by `seq`. */
  messages: SnapshotMessage[];
  files: SnapshotFile[];
  /** Given beside a chat export, with no sure sign of who sent them or when. No writer is shown them. */
  loose_photos?: BareFile[];
  /** This and the next are absent from a snapshot taken before rooms had them. No model is shown either. */
  actions?: SnapshotAction[];
  dispositions?: SnapshotDisposition[];
}

/** A chat export that never became a room lacks a number, a type, a severity and an opener: each is empty or null. */
export interface SnapshotRoom {
  room_id: string;
  incident_no: string;
  title: string;
  incident_type: IncidentType | null;
  severity: Severity | null;
  status: RoomStatus;
  location: string | null;
  equipment: string | null;
  description: string | null;
  lots: string[];
  resolution_notes: string | null;
  created_by: string;
  created_by_name: string;
  created_at: string;
  resolved_at: string | null;
}

export interface SnapshotMember {
  user_id: string;
  display_name: string;
  job_title: string | null;
  role: RoomRole;
}

export interface SnapshotMessage {
  seq: number;
  sender_id: string;
  sender_name: string;
  message_type: MessageType;
  /** The text, a file's caption (possibly empty), or a system event in words. */
  content: string;
  event: RoomEvent | null;
  file_id: string | null;
  reply_to_seq: number | null;
  pinned: boolean;
  created_at: string;
}

export interface BareFile {
  file_id: string;
  filename: string;
  file_type: FileType;
  size: number;
  /** Only an image has one. */
  preview: {
    key: string;
    format: 'jpeg' | 'png';
    width: number;
    height: number;
    pages?: number;
    brightened?: boolean;
  } | null;
  /** Nothing but the time at which it was taken ties it to its message. */
  matched_by_time?: boolean;
}

export interface SnapshotFile extends BareFile {
  /** Of the message that carries it. */
  seq: number;
  uploader_display_name: string;
  uploaded_at: string;
  caption: string | null;
  /** The nearest text message on each side. */
  context_before: string | null;
  context_after: string | null;
}

export interface SnapshotAction {
  /** Counts from 1 in each room. */
  number: number;
  kind: ActionKind;
  description: string;
  owner_name: string | null;
  /** A local day, YYYY-MM-DD. */
  due_date: string | null;
  status: ActionStatus;
  completed_at: string | null;
  /** Of the message that it was made from. */
  source_seq: number | null;
}

/** A LOT that is split between outcomes has several. */
export interface SnapshotDisposition {
  lot: string;
  quantity: number | null;
  unit: string | null;
  /** Null, with the last two, while only the quantity is known. */
  decision: LotDecision | null;
  reason: string | null;
  decided_by_name: string | null;
  decided_at: string | null;
}

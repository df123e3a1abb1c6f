import type {
  ActionKind,
  ActionStatus,
  CreateRoom,
  PortionInput,
  RoomRole,
  UpdateRoom,
} from '#libs/contracts';

export interface SampleIncident {
  /** The first of them opens the room. */
  people: SamplePerson[];
  room: CreateRoom;
  steps: SampleStep[];
}

export interface SamplePerson {
  user_id: string;
  display_name: string;
  job_title: string;
  role: RoomRole;
}

export type SampleStep = {
  /** `HH:MM`, local. A time earlier than that of the step before is on the next day. */
  at: string;
  /** A `user_id`. */
  by: string;
} & (Saying | Upload | Change);

interface Saying {
  say: string;
  pin?: true;
  key?: string;
  /** The `key` of an earlier step. */
  replyTo?: string;
}

interface Upload {
  /** A file in `pictures/`. */
  upload: string;
  /** The name under which the room shows it. */
  filename: string;
  caption: string;
  pin?: true;
}

interface Change {
  change: UpdateRoom;
}

export interface SampleAction {
  /** The `key` of the step that it is made from. */
  from: string;
  kind: ActionKind;
  description: string;
  /** A `user_id`. */
  owner: string;
  due?: SampleDay;
  status?: ActionStatus;
  /** The `key` of the step that reports it done. */
  doneAt?: string;
}

export type SampleDay = 'tomorrow' | 'friday';

export interface SampleDisposition {
  /** The `key` of the step that gives the decision. */
  from: string;
  lot: string;
  portions: PortionInput[];
}

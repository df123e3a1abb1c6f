import type { SentError } from './sent-error.js';

/** What a task may ask of whoever gave it, such as to load a photo. */
export type Callbacks = Record<string, (...values: never[]) => unknown>;

/** A task's second argument: the callbacks, which answer later, and a signal. One that ignores it is ended by force. */
export type Caller<Asked> = Asked & { signal: AbortSignal };

/** Inputs and results are copied between processes, so they are plain values and buffers. */
export type Tasks = Record<string, (input: never, caller: never) => unknown>;

export interface Assignment {
  kind: 'assignment';
  task: string;
  input: unknown;
  callbacks: string[];
}

export interface Call {
  kind: 'call';
  id: number;
  callback: string;
  values: unknown[];
}

export interface Answer {
  kind: 'answer';
  id: number;
  value: unknown;
}

export interface Abort {
  kind: 'abort';
}

export type Outcome = { kind: 'outcome'; residentBytes: number } & (
  { result: unknown } | { error: SentError }
);

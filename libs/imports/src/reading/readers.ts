import type { ImportForm } from '../import-form.js';
import { conversationOf } from './conversation.js';
import { previewJsonOf } from './preview.js';

const READERS = { preview: previewJsonOf, conversation: conversationOf };

export type ReadingName = keyof typeof READERS;
export type Reading<Name extends ReadingName> = Awaited<ReturnType<(typeof READERS)[Name]>>;

export interface Assignment<Name extends ReadingName = ReadingName> {
  name: Name;
  form: ImportForm;
  timeZone: string;
}

export function carryOut<Name extends ReadingName>({
  name,
  form,
  timeZone,
}: Assignment<Name>): Promise<Reading<Name>> {
  return READERS[name](form, timeZone) as Promise<Reading<Name>>;
}

import type { ImportForm } from '../import-form.js';
import { conversationOf } from './conversation.js';
import { previewJsonOf } from './preview.js';

interface Assignment {
  form: ImportForm;
  timeZone: string;
}

export const READERS = {
  preview: ({ form, timeZone }: Assignment) => previewJsonOf(form, timeZone),
  conversation: ({ form, timeZone }: Assignment) => conversationOf(form, timeZone),
};

import { createContext, use } from 'react';
import type { ReportVersion } from '#libs/contracts';
import type { Draft } from './draft.js';

export interface Editing {
  roomId: string;
  /** The newest version. */
  saved: ReportVersion;
  draft: Draft;
  setDraft: (draft: Draft) => void;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('useEditing is for components inside the editor');
  return editing;
}

import { useEffect, useState } from 'react';
import { localShelf, type Shelf } from '../../sending/shelf.js';
import { useSession } from '../../session/session.js';
import type { Draft } from './draft.js';

interface KeptDraft {
  draft: Draft | undefined;
  /** Holds it for this page. Only one that is `worthKeeping` outlasts the page. */
  setDraft: (draft: Draft | undefined, worthKeeping?: boolean) => void;
}

const shelfOf = (userId: string): Shelf<{ reportId: string; draft: Draft }> =>
  localShelf(`report-drafts ${encodeURIComponent(userId)}`);

function shelved(userId: string, reportId: string): Draft | undefined {
  return shelfOf(userId)
    .all()
    .find((kept) => kept.reportId === reportId)?.draft;
}

/** The user's unsaved work on a report. It outlasts the tab, and their other tabs follow it. */
export function useKeptDraft(reportId: string): KeptDraft {
  const userId = useSession().user.user_id;
  const [draft, setDraft] = useState(() => shelved(userId, reportId));

  useEffect(() => {
    const follow = ({ key }: StorageEvent): void => {
      if (key?.endsWith(reportId)) setDraft(shelved(userId, reportId));
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [userId, reportId]);

  return {
    draft,
    setDraft(next, worthKeeping) {
      if (next && worthKeeping) shelfOf(userId).put(reportId, { reportId, draft: next });
      else shelfOf(userId).remove(reportId);
      setDraft(next);
    },
  };
}

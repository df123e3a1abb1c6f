import type { ReactNode } from 'react';
import { APPROVAL_STATE_LABELS, type ApprovalState } from '#libs/contracts';
import { localise } from '../../preferences/language.js';
import { Badge, type Tone } from '../../ui/badge.js';

const TONES: Record<ApprovalState, Tone> = {
  draft: 'neutral',
  submitted: 'info',
  returned: 'danger',
  approved: 'success',
};

export function ApprovalBadge({ state }: { state: ApprovalState }): ReactNode {
  return <Badge tone={TONES[state]}>{localise(APPROVAL_STATE_LABELS[state])}</Badge>;
}

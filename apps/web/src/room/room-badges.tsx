import type { ReactNode } from 'react';
import { type Room, type RoomStatus, type Severity, SEVERITY_LABELS, STATUS_LABELS } from '#libs/contracts';
import { localise, t } from '../preferences/language.js';
import { Badge, type Tone } from '../ui/badge.js';

const SEVERITY_TONES: Record<Severity, Tone> = {
  low: 'neutral',
  medium: 'warning',
  high: 'danger',
  critical: 'alarm',
};
const STATUS_TONES: Record<RoomStatus, Tone> = { active: 'info', resolved: 'success', archived: 'neutral' };

export function RoomBadges({ room }: { room: Pick<Room, 'severity' | 'status'> }): ReactNode {
  return (
    <>
      <SeverityBadge severity={room.severity} />
      <Badge tone={STATUS_TONES[room.status]}>{localise(STATUS_LABELS[room.status])}</Badge>
    </>
  );
}

export function SeverityBadge({ severity }: { severity: Severity }): ReactNode {
  return (
    <Badge tone={SEVERITY_TONES[severity]}>
      <span className="visually-hidden">{t('嚴重程度：', 'Severity: ')}</span>
      {localise(SEVERITY_LABELS[severity])}
    </Badge>
  );
}

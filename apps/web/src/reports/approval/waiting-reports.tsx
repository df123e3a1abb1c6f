import type { ReactNode } from 'react';

export function WaitingReports(): ReactNode {
  return null;
}

import type { ReactNode } from 'react';

export default function MyActionsPage(): ReactNode {
  return null;
}

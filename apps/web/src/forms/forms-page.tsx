import type { ReactNode } from 'react';

export default function FormsPage(): ReactNode {
  return null;
}

import type { ReactNode } from 'react';

export default function SearchPage(): ReactNode {
  return null;
}

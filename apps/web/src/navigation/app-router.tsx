import type { ReactNode } from 'react';
import { Router } from 'wouter';
import { usePathname } from 'wouter/use-browser-location';
import { navigate } from './history.js';

function useAppLocation(): [string, typeof navigate] {
  return [usePathname(), navigate];
}

/** Sends every `<Link>` through the app's own `navigate`. */
export function AppRouter({ children }: { children: ReactNode }): ReactNode {
  return <Router hook={useAppLocation}>{children}</Router>;
}

import { useEffect, useEffectEvent } from 'react';
import { holdOverlay } from './history.js';

/** For as long as the component is mounted, the browser's Back closes it rather than the page beneath. */
export function useCloseOnBack(close: () => void): void {
  const onBack = useEffectEvent(close);
  useEffect(() => holdOverlay(() => onBack()), []);
}

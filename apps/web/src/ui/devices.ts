import { useCallback, useSyncExternalStore } from 'react';

function useMediaQuery(query: string): boolean {
  const watch = useCallback(
    (onChange: () => void) => {
      const media = matchMedia(query);
      media.addEventListener('change', onChange);
      return () => media.removeEventListener('change', onChange);
    },
    [query],
  );
  return useSyncExternalStore(watch, () => matchMedia(query).matches);
}

/** Room for one column only. */
export const usePhoneWidth = (): boolean => useMediaQuery('(width < 768px)');

/** Room for the list, the conversation and the side panel together. */
export const useDeskWidth = (): boolean => useMediaQuery('(width >= 1200px)');

export const useTouchScreen = (): boolean => useMediaQuery('(pointer: coarse)');

function watchVisibility(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange);
  return () => document.removeEventListener('visibilitychange', onChange);
}

export const usePageVisible = (): boolean => useSyncExternalStore(watchVisibility, () => !document.hidden);

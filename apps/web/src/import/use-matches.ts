import { useMemo } from 'react';
import type { ImportPreview } from '#libs/contracts';
import { useSettled } from '../ui/use-settled.js';

const TYPING_PAUSE_MS = 250;

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

/** The indexes of the messages whose text or sender has the words, in any width or case. Undefined for no words. */
export function useMatches({ messages, senders }: ImportPreview, typed: string): number[] | undefined {
  const words = fold(useSettled(typed, TYPING_PAUSE_MS)).trim();
  const searching = words !== '';
  const texts = useMemo(() => (searching ? messages.text.map(fold) : undefined), [messages, searching]);

  return useMemo(() => {
    const named = senders.map(({ name }) => fold(name).includes(words));
    return texts?.flatMap((text, index) =>
      text.includes(words) || named[messages.sender[index] ?? -1] ? index : [],
    );
  }, [texts, words, senders, messages]);
}

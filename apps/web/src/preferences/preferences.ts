import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Language } from '#libs/contracts';

export type Theme = 'system' | 'light' | 'dark';

interface Preferences {
  language: Language;
  theme: Theme;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ language: 'zh-TW', theme: 'system' }), { name: 'preferences' }),
);

import type { Language, Localised } from '#libs/contracts';
import { usePreferences } from './preferences.js';

export function currentLanguage(): Language {
  return usePreferences.getState().language;
}

/** Both wordings stand where they are used, so neither can be missing or left behind. */
export function t(chinese: string, english: string): string {
  return currentLanguage() === 'en' ? english : chinese;
}

export function localise(label: Localised): string {
  return label[currentLanguage()];
}

export function listOf(items: readonly string[]): string {
  return items.join(t('、', ', '));
}

export function listNames(people: readonly { display_name: string }[]): string {
  return listOf(people.map((person) => person.display_name));
}

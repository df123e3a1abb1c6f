// What a report's document and the web app both say.
import type { Localised } from './labels.js';

export const UNCONFIRMED_LABEL: Localised = { 'zh-TW': '待確認', en: 'To confirm' };

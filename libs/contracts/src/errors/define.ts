import type { Localised } from '../labels.js';

export interface ErrorDefinition extends Localised {
  status: number;
}

export function define(status: number, chinese: string, english: string): ErrorDefinition {
  return { status, 'zh-TW': chinese, en: english };
}

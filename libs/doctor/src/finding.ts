export interface Finding {
  level: 'ok' | 'skipped' | 'warning' | 'failure';
  text: string;
  fix?: string;
}

/** Yields as it goes, so that what it found before an error or a silence is still shown. */
export type Findings = AsyncGenerator<Finding>;

export function ok(text: string): Finding {
  return { level: 'ok', text };
}

export function skipped(text: string): Finding {
  return { level: 'skipped', text };
}

/** It works now, and may well cause harm later. */
export function warning(text: string, fix?: string): Finding {
  return { level: 'warning', text, fix };
}

export function failure(text: string, fix: string): Finding {
  return { level: 'failure', text, fix };
}

import type { VersionSummary } from '#libs/contracts';
import { t } from '../../preferences/language.js';

export function versionName(version: number): string {
  return t(`第 ${version} 版`, `Version ${version}`);
}

/** Most reports have one revision, and need not say so. */
export function versionAndRevision({
  version,
  revision,
}: Pick<VersionSummary, 'version' | 'revision'>): string {
  return versionName(version) + (revision > 1 ? t(` · 版次 ${revision}`, ` · revision ${revision}`) : '');
}

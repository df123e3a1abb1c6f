import { z } from 'zod';
import { directorySettings } from './directory.js';
import { reportSettings } from './reports.js';
import { serverSettings } from './server.js';
import { storeSettings } from './stores.js';

export const settingsSchema = z.object({
  ...serverSettings.shape,
  ...directorySettings.shape,
  ...storeSettings.shape,
  ...reportSettings.shape,
});

type Name = keyof typeof settingsSchema.shape;

/** Settings that make no sense without others. */
export const REQUIRED_WITH: Partial<Record<Name, readonly Name[]>> = {
  LDAP_URL: ['LDAP_BASE_DN'],
  LDAP_BASE_DN: ['LDAP_URL'],
  LDAP_ADMIN_GROUP: ['LDAP_URL'],
  LDAP_BIND_DN: ['LDAP_BIND_PASSWORD'],
  LDAP_BIND_PASSWORD: ['LDAP_BIND_DN'],
  S3_ENDPOINT: ['S3_ACCESS_KEY', 'S3_SECRET_KEY'],
  S3_ACCESS_KEY: ['S3_ENDPOINT'],
  DIFY_API_KEY: ['DIFY_BASE_URL'],
};

/** Two ways of doing one thing. */
export const EXCLUSIVE: readonly [Name, Name][] = [
  ['AD_API_URL', 'LDAP_URL'],
  ['LDAP_BIND_DN', 'LDAP_USER_DN'],
];

/** Every advisory lock we take, so that no two purposes share a number. */
export const ADVISORY_LOCKS = {
  embeddedServer: 7_245_001,
  migrations: 7_245_002,
  administrators: 7_245_003,
  reportForms: 7_245_004,
} as const;

import type { EntityManager } from 'typeorm';

/** `INC-20261221-003` is the third incident of that local day. */
export async function nextIncidentNumber(manager: EntityManager, localDay: string): Promise<string> {
  const [{ last_number }] = await manager.query<[{ last_number: number }]>(
    `INSERT INTO incident_counters (day, last_number) VALUES ($1, 1)
     ON CONFLICT (day) DO UPDATE SET last_number = incident_counters.last_number + 1
     RETURNING last_number`,
    [localDay],
  );
  return `INC-${localDay.replaceAll('-', '')}-${String(last_number).padStart(3, '0')}`;
}

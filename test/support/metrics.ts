import { Client } from './client.js';

export const METRICS_TOKEN = 'a-token-for-prometheus';

/** Each series with its labels, as they are written, and its value. */
export async function scrape(server: { url: string }): Promise<Record<string, number>> {
  const text: string = await new Client(server, '', METRICS_TOKEN).ok('GET', '/metrics');
  const samples = [...text.matchAll(/^(\w.*) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, series, value]) => [series, Number(value)]));
}

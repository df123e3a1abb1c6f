import { readFileSync, writeFileSync } from 'node:fs';
import type { TestServer } from './server.js';

/** Linux's own record of the process's memory, so that no peak falls between two samples. */
export function watchMemory({ command }: TestServer) {
  const folder = `/proc/${command.process.pid}`;
  const megabytes = (field: string) =>
    Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`${folder}/status`, 'utf8'))![1]) / 1024;
  // Resets the peak to the present size.
  writeFileSync(`${folder}/clear_refs`, '5');
  const beforeMb = megabytes('VmRSS');
  return { beforeMb, growthMb: () => megabytes('VmHWM') - beforeMb };
}

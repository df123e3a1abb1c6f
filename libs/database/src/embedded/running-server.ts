import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** The port of the server that already runs on this folder, if one does. */
export function portOfRunningServer(cluster: string): number | undefined {
  const pidFile = join(cluster, 'postmaster.pid');
  if (!existsSync(pidFile)) return undefined;
  const [pid = 0, , , port] = readFileSync(pidFile, 'utf8').split('\n').map(Number);
  if (pid > 0 && worksIn(pid, cluster)) return port;
  // After a power cut the number may be another program's, and PostgreSQL would refuse to start.
  rmSync(pidFile);
  return undefined;
}

function worksIn(pid: number, cluster: string): boolean {
  if (process.platform !== 'linux') return isAlive(pid);
  try {
    return realpathSync(`/proc/${pid}/cwd`) === realpathSync(cluster);
  } catch (error) {
    // Root in a container may not look there, but may read the name.
    const hidden = (error as NodeJS.ErrnoException).code === 'EACCES';
    return hidden && readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('postgres');
  }
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

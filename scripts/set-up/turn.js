import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const LOCK = '.set-up.lock';

/**
 * Two instances started together from one folder would otherwise install over each other.
 * @param {() => void} work
 */
export async function takeTurn(work) {
  while (!tryLock()) await sleep(200);
  try {
    work();
  } finally {
    rmSync(LOCK, { force: true });
  }
}

function tryLock() {
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    // Where we may not write, nobody like us can be installing; a finished set-up still starts.
    if (codeOf(error) !== 'EEXIST') return true;
    if (!holderIsAlive()) rmSync(LOCK, { force: true });
    return false;
  }
}

function holderIsAlive() {
  try {
    const holder = Number(readFileSync(LOCK, 'utf8'));
    return holder > 0 && holder !== process.pid && process.kill(holder, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** @param {unknown} error */
function codeOf(error) {
  return /** @type {NodeJS.ErrnoException} */ (error).code;
}

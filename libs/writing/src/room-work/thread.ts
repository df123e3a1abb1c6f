import { parentPort, workerData } from 'node:worker_threads';
import { type Assignment, carryOut } from './tasks.js';

parentPort?.postMessage(await carryOut(workerData as Assignment));

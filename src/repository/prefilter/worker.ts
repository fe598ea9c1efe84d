import { workerData } from 'node:worker_threads';
import { scanChunks, type PrefilterJob } from './scan.js';

export function main(): Promise<void> {
  scanChunks(workerData as PrefilterJob);
  return Promise.resolve();
}

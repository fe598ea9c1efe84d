import { workerData } from 'node:worker_threads';
import { sieve, type Sifting } from './scan.js';

export function main(): Promise<void> {
  sieve(workerData as Sifting);
  return Promise.resolve();
}

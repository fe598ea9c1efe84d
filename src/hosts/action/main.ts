import { runAction } from './step.js';

export async function main(): Promise<void> {
  process.exitCode = await runAction(process.env);
}

// Loaded before the Action, this ends its pauses at once and logs how long each was meant to be.
import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers/promises';

timers.setTimeout = async (milliseconds) => console.log(`paused ${milliseconds}`);
syncBuiltinESMExports();

import { setFlagsFromString } from 'node:v8';
import { Logger } from '@nestjs/common';
import { type Config, loadEnvironment, readConfig, StartupError } from '#libs/config';
import { AppLogger } from '#libs/logging';
import type { Arguments, Command } from './command-line/command.js';
import { Lifetime } from './lifetime.js';

/**
 * On a machine with memory to spare, V8 lets the heap grow fourfold between collections, so a burst such as every page
 * reconnecting leaves hundreds of megabytes of garbage. Set here, it holds however the command is started.
 */
const HEAP_GROWTH = '--heap-growing-percent=50';

export function runCommand(command: Command, args: Arguments): Promise<never> {
  setFlagsFromString(HEAP_GROWTH);
  return new Lifetime().run(async (lifetime) => {
    const started = command.run({ readSettings, lifetime }, args);
    if (command.keepsRunning) {
      await started;
      return;
    }
    await started.catch((error: unknown) => {
      // However the work came to fail then, the stop is the cause.
      throw lifetime.signal.aborted ? new StartupError('Interrupted.') : error;
    });
    lifetime.finish();
  });
}

function readSettings(): Config {
  const config = readConfig(loadEnvironment());
  Logger.overrideLogger(new AppLogger(config.log));
  return config;
}

import { Logger } from '@nestjs/common';
import { type Config, loadEnvironment, readConfig, StartupError } from '#libs/config';
import { AppLogger } from '#libs/logging';
import type { Arguments, Command } from './command-line/command.js';
import { Lifetime } from './lifetime.js';

export function runCommand(command: Command, args: Arguments): Promise<never> {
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

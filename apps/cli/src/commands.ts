import { type Command, defineCommand } from './command-line/command.js';
import { REPORT_OPTIONS } from './commands/report/options.js';

/** Each command imports its code as it runs, so that help loads none and a command only its own. */
export const COMMANDS: Record<string, Command> = {
  start: defineCommand({
    summary: 'Serve the web app and the API, and make reports',
    keepsRunning: true,
    async run({ readSettings, lifetime }) {
      const { start } = await import('./commands/start.js');
      await start(readSettings(), lifetime);
    },
  }),

  worker: defineCommand({
    summary: 'Only make reports, beside an API in another process',
    keepsRunning: true,
    async run({ readSettings, lifetime }) {
      const { worker } = await import('./commands/worker.js');
      await worker(readSettings(), lifetime);
    },
  }),

  demo: defineCommand({
    summary: 'Start with a sample incident and its reports',
    keepsRunning: true,
    async run({ readSettings, lifetime }) {
      const { demo } = await import('./commands/demo.js');
      await demo(readSettings(), lifetime);
    },
  }),

  report: defineCommand({
    summary: 'Make a Word report from a chat export, with no server',
    details: [
      'EXPORT comes from LINE or WhatsApp, or is a table of time, speaker and text (CSV, TSV, xlsx, JSON Lines).',
      'Where it can be read in two ways, the command stops and says which option settles it.',
    ],
    operands: ['export'],
    options: REPORT_OPTIONS,
    async run({ readSettings, lifetime }, args) {
      const { report } = await import('./commands/report/report.js');
      await report(readSettings(), lifetime, args);
    },
  }),

  migrate: defineCommand({
    summary: "Bring the database's tables up to this release",
    details: ['Every start does the same. This does it as a step of its own, and then ends.'],
    async run({ readSettings, lifetime }) {
      const { migrate } = await import('./commands/migrate.js');
      await migrate(readSettings(), lifetime);
    },
  }),

  doctor: defineCommand({
    summary: 'Check the settings, database, queue, store, directory and Dify',
    details: ['Says how to fix what it finds, and changes nothing. Warnings alone leave the exit code 0.'],
    async run({ readSettings, lifetime }) {
      const { doctor } = await import('./commands/doctor.js');
      await doctor(readSettings, lifetime);
    },
  }),

  'reset-password': defineCommand({
    summary: 'Give a local account a new password',
    details: ['The password is random and printed once. The account is signed out everywhere.'],
    operands: ['address'],
    options: { stdin: { type: 'boolean', help: 'Read the password from standard input, or ask for it' } },
    async run({ readSettings, lifetime }, args) {
      const { resetAccountPassword } = await import('./commands/reset-password.js');
      await resetAccountPassword(readSettings(), lifetime, args);
    },
  }),

  backup: defineCommand({
    summary: 'Write the database and the files to one archive',
    details: [
      'Task Reporter may be running. FILE is a tar archive, gzipped if its name ends in .gz.',
      'If FILE is a folder, the archive is put in it and named after the time.',
    ],
    operands: ['file'],
    options: {
      force: { type: 'boolean', help: 'Replace FILE if it exists' },
      'allow-missing': { type: 'boolean', help: 'Exit with 0 even if the store has lost or changed files' },
    },
    async run({ readSettings, lifetime }, args) {
      const { backup } = await import('./commands/backup.js');
      await backup(readSettings(), lifetime, args);
    },
  }),

  verify: defineCommand({
    summary: 'Check an archive without restoring it',
    details: ['Reads every byte. It needs no settings and no installation.'],
    operands: ['file'],
    async run({ lifetime }, args) {
      const { verify } = await import('./commands/verify.js');
      await verify(lifetime, args);
    },
  }),

  restore: defineCommand({
    summary: 'Fill an empty installation from an archive',
    details: [
      'The installation must be stopped, with no room and no account but its first administrator.',
      'A restore is all or nothing, and can be run again after any failure.',
    ],
    operands: ['file'],
    async run({ readSettings, lifetime }, args) {
      const { restore } = await import('./commands/restore.js');
      await restore(readSettings(), lifetime, args);
    },
  }),
};

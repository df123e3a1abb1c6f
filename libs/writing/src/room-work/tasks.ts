import { checkReport } from '#libs/checks';
import type { Language, ReportContent } from '#libs/contracts';
import { extractPassages } from '#libs/extractive';
import { outlineReport, passagesOf, templateNamed } from '#libs/outline';
import type { Snapshot } from '#libs/snapshot';
import { ExtractiveWriter } from '../extractive-writer.js';
import { groundPassages } from '../ground-passages.js';

/** The steps whose time grows with the room. Each takes a snapshot and one plain value, and gives a plain value. */
const TASKS = {
  extract: (snapshot: Snapshot, options: { language: Language; template: string }) =>
    new ExtractiveWriter().write(snapshot, options),
  extractPassages: (snapshot: Snapshot, options: { language: Language; template: string }) =>
    extractPassages(snapshot, options.language, passagesOf(templateNamed(options.template))),
  ground: (snapshot: Snapshot, draft: { content: ReportContent; template: string }) =>
    groundPassages(snapshot, draft.content, templateNamed(draft.template)),
  check: checkReport,
  checkEdit: (snapshot: Snapshot, content: ReportContent) =>
    checkReport(snapshot, content, { keepCitations: true }),
  outline: outlineReport,
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Assignment<Name extends TaskName = TaskName> {
  task: Name;
  snapshot: Snapshot;
  input: TaskInput<Name>;
}

type Tasks = {
  [Name in TaskName]: (
    snapshot: Snapshot,
    input: TaskInput<Name>,
  ) => TaskResult<Name> | Promise<TaskResult<Name>>;
};

export async function carryOut<Name extends TaskName>(
  assignment: Assignment<Name>,
): Promise<TaskResult<Name>> {
  const tasks: Tasks = TASKS;
  return tasks[assignment.task](assignment.snapshot, assignment.input);
}

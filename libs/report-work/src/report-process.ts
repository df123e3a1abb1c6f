import { serveTasks } from '#libs/background';
import * as editing from './tasks/editing.js';
import * as forms from './tasks/forms.js';
import * as printing from './tasks/printing.js';
import * as writing from './tasks/writing.js';

const TASKS = { ...writing, ...editing, ...printing, ...forms };

export type ReportTasks = typeof TASKS;

serveTasks(TASKS);

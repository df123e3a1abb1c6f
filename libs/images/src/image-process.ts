import { serveTasks } from '#libs/background';
import { scaleImage } from './scale-image.js';

const TASKS = { scaleImage };

export type ImageTasks = typeof TASKS;

serveTasks(TASKS);

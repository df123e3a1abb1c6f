import { serveTasks } from '#libs/background';
import { READERS } from './readers.js';

serveTasks(READERS);

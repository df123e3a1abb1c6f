import { unsavedWriteOptions, type WriteOptions } from '#libs/writing';

export function writeOptions(changes: Partial<WriteOptions> = {}): WriteOptions {
  return unsavedWriteOptions({ language: 'zh-TW', template: 'standard', ...changes });
}

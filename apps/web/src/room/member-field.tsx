import type { ComponentProps, ReactNode } from 'react';
import { SelectField } from '../ui/fields.js';
import { useRoom } from './room-context.js';

interface MemberFieldProps extends Omit<ComponentProps<typeof SelectField<string>>, 'options'> {
  /** The wording of the empty choice, where there is one. */
  nobody?: string;
  /** The `user_id` and name of whoever is chosen, who may have left the room. */
  including: [string | null | undefined, string | null | undefined];
}

export function MemberField({ nobody, including: [id, name], ...rest }: MemberFieldProps): ReactNode {
  const names = new Map(nobody ? [['', nobody]] : []);
  for (const { user_id, display_name } of useRoom().members) names.set(user_id, display_name);
  if (id && !names.has(id)) names.set(id, name ?? id);
  const options = Array.from(names, ([value, label]) => [value, { 'zh-TW': label, en: label }] as const);
  return <SelectField {...rest} options={Object.fromEntries(options)} />;
}

import { Search } from 'lucide-react';
import { type ComponentProps, type ReactNode, useId } from 'react';
import type { Localised } from '#libs/contracts';
import { localise } from '../preferences/language.js';
import styles from './fields.module.css';

interface FieldProps {
  label: string;
  hint?: string;
  children: (control: { id: string; 'aria-describedby'?: string }) => ReactNode;
}

function Field({ label, hint, children }: FieldProps): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p id={`${id}-hint`} className="caption">
          {hint}
        </p>
      )}
    </div>
  );
}

type Labelled<Props> = Props & Omit<FieldProps, 'children'>;

export function Input(props: ComponentProps<'input'>): ReactNode {
  return <input autoComplete="off" {...props} className={styles.control} />;
}

export function TextArea(props: ComponentProps<'textarea'>): ReactNode {
  return <textarea rows={3} {...props} className={styles.control} />;
}

export function TextField({ label, hint, ...rest }: Labelled<ComponentProps<'input'>>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <Input {...control} {...rest} />}
    </Field>
  );
}

export function TextAreaField({ label, hint, ...rest }: Labelled<ComponentProps<'textarea'>>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <TextArea {...control} {...rest} />}
    </Field>
  );
}

/** The option of a filter that lets everything through. */
export const ANY = { '': { 'zh-TW': '全部', en: 'All' } };

interface SelectProps<Value extends string> extends Omit<ComponentProps<'select'>, 'onChange'> {
  options: Record<Value, Localised | string>;
  onChoose?: (value: Value) => void;
}

/** The browser's own select, which a phone shows as its native picker. */
export function Select<Value extends string>({ options, onChoose, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <select
      {...rest}
      className={styles.control}
      onChange={(event) => onChoose?.(event.target.value as Value)}
    >
      {Object.entries<Localised | string>(options).map(([value, label]) => (
        <option key={value} value={value}>
          {typeof label === 'string' ? label : localise(label)}
        </option>
      ))}
    </select>
  );
}

export function SelectField<Value extends string>({
  label,
  hint,
  ...rest
}: Labelled<SelectProps<Value>>): ReactNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => <Select {...control} {...rest} />}
    </Field>
  );
}

export function Checkbox({ label, ...rest }: ComponentProps<'input'> & { label: string }): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}

interface SearchBoxProps {
  label: string;
  value: string;
  autoFocus?: boolean;
  onChange: (value: string) => void;
}

export function SearchBox({ label, value, autoFocus, onChange }: SearchBoxProps): ReactNode {
  return (
    <div className={styles.search}>
      <Search />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        autoFocus={autoFocus}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </div>
  );
}

/** Fields side by side. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.row}>{children}</div>;
}

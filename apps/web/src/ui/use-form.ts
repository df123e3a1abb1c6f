import { useMutation } from '@tanstack/react-query';
import type { SubmitEvent } from 'react';
import { messageOf, RequestError } from '../api/request-error.js';

/** A form's values by field name. A checkbox is present only when it is ticked. */
export type FormValues = Partial<Record<string, string>>;

interface Form {
  onSubmit: (event: SubmitEvent<HTMLFormElement>) => void;
  busy: boolean;
  error: string | undefined;
}

/** Submits a form's values, and words a refusal with the labels of the fields at fault. */
export function useForm(submit: (values: FormValues) => Promise<unknown>): Form {
  const { mutate, isPending, error, variables } = useMutation({
    mutationFn: (form: HTMLFormElement) => submit(Object.fromEntries(new FormData(form)) as FormValues),
    // The form shows the error itself, in place of the usual toast.
    onError: () => undefined,
  });
  return {
    onSubmit(event) {
      event.preventDefault();
      if (!isPending) mutate(event.currentTarget);
    },
    busy: isPending,
    error: error ? describe(error, variables) : undefined,
  };
}

function describe(error: Error, form: HTMLFormElement): string {
  if (!(error instanceof RequestError) || error.fields.length === 0) return messageOf(error);
  return error.fields
    .map(({ field, message }) => {
      const control = form.elements.namedItem(field.split('.')[0] ?? '') as HTMLInputElement | null;
      return `${control?.labels?.[0]?.textContent ?? field} – ${message}`;
    })
    .join('\n');
}

export function nullIfBlank(value = ''): string | null {
  return value.trim() === '' ? null : value.trim();
}

import { type ChangeEvent, type ComponentProps, type ReactNode, useRef } from 'react';

/** The browser's file dialog behind any button: a hidden input to draw, and the way to open it. */
export function useFilePicker(
  onFiles: (files: File[]) => void,
  options: Pick<ComponentProps<'input'>, 'multiple' | 'accept' | 'capture'> = {},
): [input: ReactNode, open: () => void] {
  const input = useRef<HTMLInputElement>(null);

  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles([...(target.files ?? [])]);
    // Otherwise choosing the same file again is no change.
    target.value = '';
  }

  return [
    <input ref={input} type="file" hidden {...options} onChange={onChange} />,
    () => input.current?.click(),
  ];
}

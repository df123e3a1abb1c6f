import { t } from '../preferences/language.js';
import { showDone, showError } from './toasts.js';

/** Copies text and says so. Call it straight from a click: browsers allow copying only then. */
export function copyText(text: string, confirmation: string): void {
  const copying = isSecureContext
    ? navigator.clipboard.writeText(text)
    : Promise.reject(new Error('plain HTTP'));
  copying
    .catch(() => copyBySelection(text))
    .then(
      () => showDone(confirmation),
      () =>
        showError(
          t('瀏覽器不允許複製，請手動選取文字', 'The browser refused to copy. Select the text instead.'),
        ),
    );
}

/** Over plain HTTP there is no `navigator.clipboard`. */
function copyBySelection(text: string): void {
  const focused = document.activeElement;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  field.className = 'visually-hidden';
  field.style.top = '0';
  // What is copied is the text as it is laid out, where a run of spaces would otherwise become one.
  field.style.whiteSpace = 'pre';
  document.body.append(field);
  field.select();
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else can copy in an insecure context
  const copied = document.execCommand('copy');
  field.remove();
  if (focused instanceof HTMLElement) focused.focus({ preventScroll: true });
  if (!copied) throw new Error('The copy command was refused');
}

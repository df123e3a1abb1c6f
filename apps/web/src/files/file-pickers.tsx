import { Camera, Paperclip } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useRef } from 'react';
import { t } from '../preferences/language.js';
import { IconButton } from '../ui/button.js';
import { useTouchScreen } from '../ui/devices.js';

export function FilePickers({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const camera = useRef<HTMLInputElement>(null);

  function onChange({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles([...(target.files ?? [])]);
    // Otherwise choosing the same file again is no change.
    target.value = '';
  }

  return (
    <>
      <input ref={picker} type="file" multiple hidden onChange={onChange} />
      <IconButton
        icon={Paperclip}
        label={t('附加檔案', 'Attach files')}
        onClick={() => picker.current?.click()}
      />
      {useTouchScreen() && (
        <>
          <input ref={camera} type="file" accept="image/*" capture="environment" hidden onChange={onChange} />
          <IconButton
            icon={Camera}
            label={t('拍照', 'Take a photo')}
            onClick={() => camera.current?.click()}
          />
        </>
      )}
    </>
  );
}

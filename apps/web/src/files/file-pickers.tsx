import { Camera, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../preferences/language.js';
import { IconButton } from '../ui/button.js';
import { useTouchScreen } from '../ui/devices.js';
import { useFilePicker } from '../ui/use-file-picker.js';

export function FilePickers({ onFiles }: { onFiles: (files: File[]) => void }): ReactNode {
  const [picker, pick] = useFilePicker(onFiles, { multiple: true });
  const [camera, shoot] = useFilePicker(onFiles, { accept: 'image/*', capture: 'environment' });

  return (
    <>
      {picker}
      <IconButton icon={Paperclip} label={t('附加檔案', 'Attach files')} onClick={pick} />
      {useTouchScreen() && (
        <>
          {camera}
          <IconButton icon={Camera} label={t('拍照', 'Take a photo')} onClick={shoot} />
        </>
      )}
    </>
  );
}

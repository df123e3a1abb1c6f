import { useMutation } from '@tanstack/react-query';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import { t } from '../../preferences/language.js';
import { Button } from '../../ui/button.js';
import { Input } from '../../ui/fields.js';
import { showError } from '../../ui/toasts.js';
import { useRoom } from '../room-context.js';
import { addLot } from '../rooms-api.js';
import styles from './lots.module.css';
import { splitLots } from './split-lots.js';

export function AddLotForm(): ReactNode {
  const { room } = useRoom();
  const [typed, setTyped] = useState('');
  const add = useMutation({
    async mutationFn(entered: string) {
      for (const lot of splitLots(entered)) await addLot(room.room_id, lot);
    },
    // Not in the call to `mutate`, whose callbacks are dropped as soon as the next LOT is scanned.
    onError(error, entered) {
      showError(error);
      setTyped((next) => `${entered} ${next}`.trim());
    },
  });

  // The field clears at once, since a barcode scanner types the next LOT without waiting.
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    setTyped('');
    add.mutate(typed);
  }

  return (
    <form className={styles.addLot} onSubmit={submit}>
      <Input
        aria-label={t('LOT 編號', 'LOT number')}
        placeholder={t('輸入或掃描 LOT 編號', 'Type or scan a LOT number')}
        autoCapitalize="characters"
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Button type="submit" disabled={typed.trim() === ''}>
        {t('新增', 'Add')}
      </Button>
    </form>
  );
}

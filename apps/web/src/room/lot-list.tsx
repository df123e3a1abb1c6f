import { useMutation } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { type ReactNode, type SubmitEvent, useState } from 'react';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { Input } from '../ui/fields.js';
import styles from './facts-tab.module.css';
import { splitLots } from './lots.js';
import { useRoom } from './room-context.js';
import { addLot, removeLot } from './rooms-api.js';

export function LotList(): ReactNode {
  const { room } = useRoom();
  const [typed, setTyped] = useState('');
  const editable = room.abilities.includes('write');
  const remove = useMutation({ mutationFn: (lot: string) => removeLot(room.room_id, lot) });
  const add = useMutation({
    async mutationFn(lots: string[]) {
      for (const lot of lots) await addLot(room.room_id, lot);
    },
  });

  // The field clears at once, since a barcode scanner types the next LOT without waiting.
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    setTyped('');
    add.mutate(splitLots(typed), { onError: () => setTyped((next) => `${typed} ${next}`.trim()) });
  }

  return (
    <>
      {room.lots.length === 0 ? (
        <p className="caption">{t('尚未記錄受影響的 LOT', 'No affected LOT is recorded')}</p>
      ) : (
        <ul className={styles.lots}>
          {room.lots.map((lot) => (
            <li key={lot}>
              {lot}
              {editable && (
                <button
                  type="button"
                  aria-label={t(`移除 ${lot}`, `Remove ${lot}`)}
                  onClick={() => remove.mutate(lot)}
                >
                  <X />
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
      {editable && (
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
      )}
    </>
  );
}

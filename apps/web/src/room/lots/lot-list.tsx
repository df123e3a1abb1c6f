import { useMutation, useQuery } from '@tanstack/react-query';
import { Pencil, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Disposition, lotKey } from '#libs/contracts';
import { t } from '../../preferences/language.js';
import { Button, IconButton } from '../../ui/button.js';
import { FormDialog } from '../../ui/dialog.js';
import { Checkbox } from '../../ui/fields.js';
import { Failure } from '../../ui/states.js';
import { useRoom } from '../room-context.js';
import { removeLot } from '../rooms-api.js';
import { AddLotForm } from './add-lot-form.js';
import { DecideDialog } from './decide-dialog.js';
import { DispositionDialog } from './disposition-dialog.js';
import { dispositionsQuery } from './dispositions-api.js';
import styles from './lots.module.css';
import { Portions } from './portions.js';

/** One decision would flatten a split LOT, so those are changed one at a time. */
const isWhole = (disposition?: Disposition): disposition is Disposition =>
  disposition !== undefined && disposition.portions.length <= 1;

export function LotList(): ReactNode {
  const { room } = useRoom();
  const query = useQuery(dispositionsQuery(room.room_id));
  const [ticked, setTicked] = useState<string[]>([]);
  const [editing, setEditing] = useState<string>();
  const [deciding, setDeciding] = useState<Disposition[]>();
  const [removing, setRemoving] = useState<string>();
  const remove = useMutation({ mutationFn: (lot: string) => removeLot(room.room_id, lot) });

  const editable = room.abilities.includes('write');
  const byKey = new Map(query.data?.map((disposition) => [lotKey(disposition.lot), disposition]));
  const whole = room.lots.map((lot) => byKey.get(lotKey(lot))).filter(isWhole);
  const chosen = whole.filter(({ lot }) => ticked.includes(lot));
  const edited = editing && byKey.get(lotKey(editing));

  return (
    <>
      {editable && <AddLotForm />}
      {room.lots.length === 0 && (
        <p className="caption">{t('尚未記錄受影響的 LOT', 'No affected LOT is recorded')}</p>
      )}
      {query.error && !query.data && <Failure error={query.error} onRetry={query.refetch} />}
      {editable && whole.length > 0 && (
        <div className={styles.bar}>
          <Checkbox
            label={t('全選', 'All')}
            checked={chosen.length === whole.length}
            onChange={({ target }) => setTicked(target.checked ? whole.map(({ lot }) => lot) : [])}
          />
          <Button variant="primary" disabled={chosen.length === 0} onClick={() => setDeciding(chosen)}>
            {chosen.length === 0
              ? t('勾選後判定', 'Tick to decide')
              : t(`判定 ${chosen.length} 個 LOT`, `Decide ${chosen.length}`)}
          </Button>
        </div>
      )}
      <ul>
        {room.lots.map((lot) => {
          const disposition = byKey.get(lotKey(lot));
          return (
            <li key={lot} className={styles.lot}>
              <div className={styles.name}>
                {editable ? (
                  <>
                    <Checkbox
                      label={lot}
                      disabled={!isWhole(disposition)}
                      checked={isWhole(disposition) && ticked.includes(lot)}
                      onChange={({ target }) =>
                        setTicked(target.checked ? [...ticked, lot] : ticked.filter((other) => other !== lot))
                      }
                    />
                    <IconButton
                      icon={Pencil}
                      label={t(`${lot} 的處置`, `Disposition of ${lot}`)}
                      disabled={!disposition}
                      onClick={() => setEditing(lot)}
                    />
                    <IconButton
                      icon={X}
                      label={t(`移除 ${lot}`, `Remove ${lot}`)}
                      onClick={() => (disposition?.portions.length ? setRemoving(lot) : remove.mutate(lot))}
                    />
                  </>
                ) : (
                  lot
                )}
              </div>
              {disposition && <Portions portions={disposition.portions} />}
            </li>
          );
        })}
      </ul>
      {edited && <DispositionDialog latest={edited} onClose={() => setEditing(undefined)} />}
      {removing && (
        <FormDialog
          title={t(`移除 ${removing}？`, `Remove ${removing}?`)}
          submitLabel={t('確認移除', 'Remove')}
          destructive
          onSubmit={() => removeLot(room.room_id, removing)}
          onClose={() => setRemoving(undefined)}
        >
          <p>
            {t(
              '它的處置不會列入之後的報告。再次新增這個 LOT 即可恢復。',
              'Later reports will leave its disposition out. Adding the LOT again brings that back.',
            )}
          </p>
        </FormDialog>
      )}
      {deciding && (
        <DecideDialog
          lots={deciding}
          onDecided={() => setTicked([])}
          onClose={() => setDeciding(undefined)}
        />
      )}
    </>
  );
}

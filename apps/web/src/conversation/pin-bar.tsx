import { Menu } from '@base-ui/react/menu';
import { ChevronDown, Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { t } from '../preferences/language.js';
import { useRoom } from '../room/room-context.js';
import { Button } from '../ui/button.js';
import { MenuItem, MenuPopup } from '../ui/menu.js';
import styles from './conversation-pane.module.css';
import { gistOf } from './gist.js';
import { MessageLink, useGoToMessage } from './message-link.js';

export function PinBar(): ReactNode {
  const known = useStore(useRoom().conversation.store, (state) => state.known);
  const goToMessage = useGoToMessage();
  const pins = [...known.values()]
    .filter((message) => message.pinned && !message.deleted_at)
    .sort((a, b) => a.seq - b.seq);
  const latest = pins.at(-1);
  if (!latest) return null;

  return (
    <section className={styles.pins} aria-label={t('釘選的訊息', 'Pinned messages')}>
      <MessageLink seq={latest.seq}>
        <Pin />
        <span className="truncate">{gistOf(latest)}</span>
      </MessageLink>
      {pins.length > 1 && (
        <Menu.Root>
          <Menu.Trigger render={<Button variant="quiet" />}>
            {t(`${pins.length} 則釘選`, `${pins.length} pins`)}
            <ChevronDown />
          </Menu.Trigger>
          <MenuPopup>
            {pins.map((pin) => (
              <MenuItem key={pin.seq} icon={Pin} onClick={() => goToMessage(pin.seq)}>
                <span className="truncate">
                  <span className="caption">#{pin.seq}</span> {gistOf(pin)}
                </span>
              </MenuItem>
            ))}
          </MenuPopup>
        </Menu.Root>
      )}
    </section>
  );
}

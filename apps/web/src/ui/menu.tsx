import { Menu } from '@base-ui/react/menu';
import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import styles from './menu.module.css';

export function MenuPopup({
  align = 'end',
  children,
}: {
  align?: 'start' | 'end';
  children: ReactNode;
}): ReactNode {
  return (
    <Menu.Portal>
      <Menu.Positioner align={align} sideOffset={4} collisionPadding={8}>
        <Menu.Popup className={styles.popup}>{children}</Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  );
}

interface ItemProps {
  icon: LucideIcon;
  children: ReactNode;
}

export function MenuItem({
  icon: Icon,
  destructive,
  onClick,
  children,
}: ItemProps & { destructive?: boolean; onClick: () => void }): ReactNode {
  return (
    <Menu.Item className={styles.item} data-destructive={destructive} onClick={onClick}>
      <Icon />
      {children}
    </Menu.Item>
  );
}

/** Opens a page that is not part of this app. */
export function MenuLink({ icon: Icon, href, children }: ItemProps & { href: string }): ReactNode {
  return (
    <Menu.LinkItem className={styles.item} href={href} target="_blank" closeOnClick>
      <Icon />
      {children}
    </Menu.LinkItem>
  );
}

export function MenuChoice({ icon: Icon, value, children }: ItemProps & { value: string }): ReactNode {
  return (
    <Menu.RadioItem className={styles.item} value={value} closeOnClick>
      <Icon />
      {children}
      <Menu.RadioItemIndicator className={styles.chosen} render={<Check />} />
    </Menu.RadioItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Menu.Separator className={styles.separator} />;
}

import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { Spinner } from './spinner.js';

interface Look {
  variant?: 'primary' | 'plain' | 'quiet' | 'danger';
  icon?: LucideIcon;
}

interface ButtonProps extends Look, ComponentProps<'button'> {
  busy?: boolean;
}

export function Button({
  variant = 'plain',
  icon: Icon,
  busy,
  disabled,
  children,
  ...rest
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      {...rest}
      className={styles.button}
      data-variant={variant}
      disabled={busy === true || disabled}
    >
      {busy ? <Spinner /> : Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: Omit<ButtonProps, 'children'> & { label: string }): ReactNode {
  return <Button variant="quiet" aria-label={label} title={label} data-square {...rest} />;
}

/** A link that looks like a button. For an address inside the app, wrap it in `<Link asChild>`. */
export function LinkButton({
  variant = 'plain',
  icon: Icon,
  children,
  ...rest
}: Look & ComponentProps<'a'>): ReactNode {
  return (
    <a {...rest} className={styles.button} data-variant={variant} data-square={children ? undefined : true}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}

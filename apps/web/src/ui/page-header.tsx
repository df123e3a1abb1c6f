import { ChevronLeft } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { Link } from 'wouter';
import { goUp } from '../navigation/history.js';
import { t } from '../preferences/language.js';
import { LinkButton } from './button.js';
import styles from './page-header.module.css';

interface PageHeaderProps {
  title: string;
  subtitle?: ReactNode;
  backTo: string;
  children?: ReactNode;
}

export function PageHeader({ title, subtitle, backTo, children }: PageHeaderProps): ReactNode {
  function leave(event: MouseEvent): void {
    event.preventDefault();
    goUp(backTo);
  }

  return (
    <header className={styles.header}>
      <Link href={backTo} onClick={leave} asChild>
        <LinkButton variant="quiet" icon={ChevronLeft} aria-label={t('返回', 'Back')} />
      </Link>
      <div className={styles.titles}>
        <h1 className="truncate" title={title}>
          {title}
        </h1>
        {subtitle && <div className={styles.subtitle}>{subtitle}</div>}
      </div>
      {children}
    </header>
  );
}

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Placeholder } from '#libs/contracts';
import { t } from '../preferences/language.js';
import { copyText } from '../ui/clipboard.js';
import { Loaded } from '../ui/states.js';
import { placeholdersQuery } from './forms-api.js';
import styles from './forms.module.css';

export function PlaceholderList({ template }: { template: string }): ReactNode {
  const query = useQuery(placeholdersQuery(template));
  const headings: [Placeholder['kind'], string][] = [
    ['line', t('單行：可放在任何位置，包括頁首與頁尾', 'Lines: anywhere, headers and footers included')],
    ['block', t('區塊：放在內文，或內文的表格裡', 'Blocks: in the body, or in a table of the body')],
  ];

  return (
    <section className={styles.placeholders}>
      <h2>{t('欄位標記（點一下即可複製）', 'Placeholders (press one to copy it)')}</h2>
      <Loaded query={query}>
        {(placeholders) =>
          headings.map(([kind, heading]) => (
            <div key={kind}>
              <h3 className="caption">{heading}</h3>
              <ul>
                {placeholders
                  .filter((placeholder) => placeholder.kind === kind)
                  .map((placeholder) => (
                    <PlaceholderItem key={placeholder.name} {...placeholder} />
                  ))}
              </ul>
            </div>
          ))
        }
      </Loaded>
    </section>
  );
}

function PlaceholderItem({ name, label, within }: Placeholder): ReactNode {
  const typed = `{{${name}}}`;
  return (
    <li>
      <button type="button" onClick={() => copyText(typed, t(`已複製 ${typed}`, `Copied ${typed}`))}>
        <code>{typed}</code>
        <span className="caption">
          {label}
          {within && t(`（屬於 ${within}）`, ` (part of ${within})`)}
        </span>
      </button>
    </li>
  );
}

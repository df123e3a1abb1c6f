import { Tabs } from '@base-ui/react/tabs';
import type { ReactNode } from 'react';
import { create } from 'zustand';
import type { Person } from '#libs/contracts';
import { ActionsTab, ActionsTabLabel } from '../actions/actions-tab.js';
import { FilesTab } from '../files/files-tab.js';
import { MembersTab } from '../members/members-tab.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { ReportsTab } from '../reports/reports-tab.js';
import { PageHeader } from '../ui/page-header.js';
import { FactsTab } from './facts-tab.js';
import { useRoom } from './room-context.js';
import styles from './side-panel.module.css';

/** Stays as it was left from one room to the next. */
export const useSidePanel = create(() => ({ tab: 'facts', docked: true }));

export function SidePanel({ present, covering }: { present: Person[]; covering: boolean }): ReactNode {
  const { room } = useRoom();
  const tab = useSidePanel((panel) => panel.tab);
  const tabs = [
    { value: 'facts', label: t('資訊', 'Facts'), content: <FactsTab /> },
    { value: 'actions', label: <ActionsTabLabel />, content: <ActionsTab /> },
    { value: 'members', label: t('成員', 'People'), content: <MembersTab present={present} /> },
    { value: 'files', label: t('檔案', 'Files'), content: <FilesTab /> },
    { value: 'reports', label: t('報告', 'Reports'), content: <ReportsTab /> },
  ];

  return (
    <Tabs.Root
      render={<section aria-label={t('事件詳情', 'Incident details')} />}
      className={styles.panel}
      data-covering={covering}
      value={tab}
      onValueChange={(chosen: string) => useSidePanel.setState({ tab: chosen })}
    >
      {covering && <PageHeader title={room.title} backTo={paths.room(room.room_id)} />}
      <Tabs.List className={styles.tabs} activateOnFocus>
        {tabs.map(({ value, label }) => (
          <Tabs.Tab key={value} value={value}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {tabs.map(({ value, content }) => (
        <Tabs.Panel key={value} value={value} className={styles.content}>
          {content}
        </Tabs.Panel>
      ))}
    </Tabs.Root>
  );
}

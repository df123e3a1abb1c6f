import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Localised, RoomRecord } from '#libs/contracts';
import { listOf, localise, t } from '../../preferences/language.js';
import { Notice } from '../../ui/notice.js';
import { Loaded } from '../../ui/states.js';
import type { ReportRef } from '../reports-api.js';
import { outdatedQuery } from './approval-api.js';

const LABELS: Record<RoomRecord, Localised> = {
  facts: { 'zh-TW': '事件資訊', en: 'the facts' },
  actions: { 'zh-TW': '行動項目', en: 'the actions' },
  dispositions: { 'zh-TW': 'LOT 處置', en: 'the LOT decisions' },
};

/** Keeps anyone from signing for a LOT that was released in the report and has since been scrapped. */
export function OutdatedNotice({ report, children }: { report: ReportRef; children: ReactNode }): ReactNode {
  return (
    <Loaded query={useQuery(outdatedQuery(report))}>
      {({ records }) => {
        const changed = listOf(records.map((record) => localise(LABELS[record])));
        return (
          changed && (
            <Notice tone="warning">
              {t(
                `此版本儲存後，${changed}已有變更，報告上仍是舊的內容。`,
                `Since this version was saved, ${changed} have changed. The report shows the old ones. `,
              )}
              {children}
            </Notice>
          )
        );
      }}
    </Loaded>
  );
}

import { CornerUpLeft, type LucideIcon, Pencil, Send, Signature, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { ApprovalStep, Localised, VersionSummary } from '#libs/contracts';
import { paths } from '../../paths.js';
import { localise, t } from '../../preferences/language.js';
import { Button, LinkButton } from '../../ui/button.js';
import type { OpenReport } from '../open-report.js';
import { DecisionDialog } from './decision-dialog.js';
import { SubmitDialog } from './submit-dialog.js';

type Step = ApprovalStep['move'];

const LOOKS: Record<Step, { label: Localised; icon: LucideIcon; variant?: 'primary' }> = {
  submit: { label: { 'zh-TW': '送審', en: 'Submit' }, icon: Send, variant: 'primary' },
  withdraw: { label: { 'zh-TW': '撤回', en: 'Withdraw' }, icon: Undo2 },
  return: { label: { 'zh-TW': '退回', en: 'Return' }, icon: CornerUpLeft },
  approve: { label: { 'zh-TW': '核准', en: 'Approve' }, icon: Signature, variant: 'primary' },
};

/** One button for each move that the server offers. */
export function MoveButtons({ report, approval, shown }: OpenReport & { shown: VersionSummary }): ReactNode {
  // A step is taken on the version that was on screen at the click, whatever arrives behind its dialog.
  const [chosen, setChosen] = useState<{ move: Step; read: VersionSummary }>();
  const close = (): void => setChosen(undefined);

  return (
    <>
      {approval.moves.map((move) => {
        if (move === 'edit') {
          return (
            <Link key={move} href={paths.reportEditor(report.room_id, report.report_id)} asChild>
              <LinkButton icon={Pencil}>{t('編輯', 'Edit')}</LinkButton>
            </Link>
          );
        }
        const { label, ...look } = LOOKS[move];
        return (
          <Button key={move} {...look} onClick={() => setChosen({ move, read: shown })}>
            {localise(label)}
          </Button>
        );
      })}
      {chosen &&
        (chosen.move === 'submit' ? (
          <SubmitDialog report={report} approval={approval} read={chosen.read} onClose={close} />
        ) : (
          <DecisionDialog report={report} move={chosen.move} version={chosen.read.version} onClose={close} />
        ))}
    </>
  );
}

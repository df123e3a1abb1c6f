import { PreviewCard } from '@base-ui/react/preview-card';
import { MessagesSquare } from 'lucide-react';
import { type ComponentProps, createContext, type ReactNode, use, useState } from 'react';
import type { CitedMessage, Report, ReportVersion } from '#libs/contracts';
import { localDateTime } from '#libs/time';
import { navigate } from '../navigation/history.js';
import { onPlainClick } from '../navigation/on-plain-click.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { useSession } from '../session/session.js';
import { Button } from '../ui/button.js';
import { useTouchScreen } from '../ui/devices.js';
import { Dialog, DialogActions } from '../ui/dialog.js';
import { offerWayBack } from './back-to-report.js';
import styles from './citation.module.css';

const HOVER_DELAY_MS = 200;

type CitingReport = Pick<Report, 'room_id'> & Pick<ReportVersion, 'cited_messages'>;

export const PreviewedReport = createContext<CitingReport | null>(null);

function usePreviewedReport(): CitingReport {
  const report = use(PreviewedReport);
  if (!report) throw new Error('A citation stands outside a report');
  return report;
}

/** Shows its message under the pointer, on focus or on a tap, and leads to it. */
export function Citation({ seq }: { seq: number }): ReactNode {
  const message = usePreviewedReport().cited_messages.find((cited) => cited.seq === seq);
  const touch = useTouchScreen();
  if (!message) return <JumpLink seq={seq} className={styles.citation} />;
  return touch ? <TappedCitation message={message} /> : <HoveredCitation message={message} />;
}

/** Opens a row that shows the message already, so it leads straight to the conversation. */
export function MessageNumber({ seq }: { seq: number }): ReactNode {
  return <JumpLink seq={seq} className={styles.number} data-message-number />;
}

function HoveredCitation({ message }: { message: CitedMessage }): ReactNode {
  return (
    <PreviewCard.Root>
      <PreviewCard.Trigger
        delay={HOVER_DELAY_MS}
        className={styles.citation}
        render={<JumpLink seq={message.seq} />}
      />
      <PreviewCard.Portal>
        <PreviewCard.Positioner sideOffset={6} collisionPadding={8}>
          <PreviewCard.Popup className={styles.card} role="tooltip">
            <Quotation message={message} />
          </PreviewCard.Popup>
        </PreviewCard.Positioner>
      </PreviewCard.Portal>
    </PreviewCard.Root>
  );
}

function TappedCitation({ message }: { message: CitedMessage }): ReactNode {
  const { seq } = message;
  const report = usePreviewedReport();
  const [open, setOpen] = useState(false);
  return (
    <>
      <JumpLink seq={seq} className={styles.citation} aria-haspopup="dialog" onFollow={() => setOpen(true)} />
      {open && (
        <Dialog title={t(`訊息 #${seq}`, `Message #${seq}`)} onClose={() => setOpen(false)}>
          <Quotation message={message} />
          <DialogActions>
            <Button variant="primary" icon={MessagesSquare} onClick={() => jump(report, seq)}>
              {t('在對話中查看', 'Show in the conversation')}
            </Button>
          </DialogActions>
        </Dialog>
      )}
    </>
  );
}

function Quotation({ message }: { message: CitedMessage }): ReactNode {
  const { timeZone } = useSession();
  return (
    <div className={styles.quotation}>
      <p>
        <strong>{message.sender_name}</strong>{' '}
        <span className="caption">{localDateTime(message.created_at, timeZone)}</span>
      </p>
      <p className={styles.words}>{message.content}</p>
      <p className="caption">{t('此版本儲存當時的內容', 'As it was when this version was saved')}</p>
    </div>
  );
}

interface JumpLinkProps extends ComponentProps<'a'> {
  seq: number;
  /** In place of the jump. */
  onFollow?: () => void;
}

function JumpLink({ seq, onFollow, ...rest }: JumpLinkProps): ReactNode {
  const report = usePreviewedReport();
  const follow = onPlainClick(onFollow ?? (() => jump(report, seq)));

  return (
    <a {...rest} href={paths.message(report.room_id, seq)} onClick={follow}>
      #{seq}
    </a>
  );
}

function jump({ room_id }: CitingReport, seq: number): void {
  offerWayBack(location.pathname);
  navigate(paths.message(room_id, seq));
}

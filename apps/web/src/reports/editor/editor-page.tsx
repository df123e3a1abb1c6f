import { useMutation, useQuery } from '@tanstack/react-query';
import { Save } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { ReportTemplate, ReportVersion, SaveVersion } from '#libs/contracts';
import { messageOf, RequestError } from '../../api/request-error.js';
import { goUp } from '../../navigation/history.js';
import { paths } from '../../paths.js';
import { t } from '../../preferences/language.js';
import { Button } from '../../ui/button.js';
import { Select } from '../../ui/fields.js';
import { Notice } from '../../ui/notice.js';
import { PageHeader } from '../../ui/page-header.js';
import { Loaded } from '../../ui/states.js';
import { showDone } from '../../ui/toasts.js';
import { ButtonBar } from '../button-bar.js';
import type { OpenReport } from '../open-report.js';
import { templatesQuery } from '../reports-api.js';
import { ReviewBar, showMark } from '../review-bar.js';
import { countToConfirm, TO_CONFIRM } from '../unconfirmed.js';
import { saveVersion, versionQuery } from '../versions/versions-api.js';
import { versionName } from '../versions/wording.js';
import { DiscardDialog } from './discard-dialog.js';
import { doubtsIn, type Draft, emptyDraft, hasChanges, saveOf } from './draft.js';
import { EditingContext } from './editing.js';
import { EditorNotices } from './editor-notices.js';
import styles from './editor.module.css';
import { useKeptDraft } from './kept-draft.js';
import { PartEditor } from './part-editor.js';
import { PhotoChoice, PHOTOS } from './photo-choice.js';
import { showSection } from './section.js';

export function EditorPage({ report, approval }: OpenReport): ReactNode {
  const templates = useQuery(templatesQuery());
  // The form stays, and keeps its focus, while someone else's version is fetched.
  const newest = useQuery(versionQuery(report, approval.version));
  const [saved, setSaved] = useState(newest.data);
  if (newest.data && newest.data !== saved) setSaved(newest.data);

  return (
    <>
      <PageHeader
        title={t('編輯報告', 'Edit the report')}
        subtitle={<span className="truncate">{report.report_title}</span>}
        backTo={paths.report(report.room_id, report.report_id)}
      />
      <Loaded query={templates}>
        {(all) => (
          <Loaded query={{ ...newest, data: saved }}>
            {(version) => (
              <Editor
                report={report}
                approval={approval}
                saved={version}
                parts={all.find(({ name }) => name === report.template)?.parts ?? []}
              />
            )}
          </Loaded>
        )}
      </Loaded>
    </>
  );
}

interface EditorProps extends OpenReport {
  saved: ReportVersion;
  parts: ReportTemplate['parts'];
}

function Editor({ report, approval, saved, parts }: EditorProps): ReactNode {
  const kept = useKeptDraft(report.report_id);
  const [openedAt] = useState(saved.version);
  const [discarding, setDiscarding] = useState(false);
  const sheet = useRef<HTMLFieldSetElement>(null);
  const draft = kept.draft ?? emptyDraft(openedAt);
  const partPaths = parts.map(({ path }) => path);
  const request = saveOf(draft, saved, partPaths);
  const open = partPaths
    .flatMap((path) => doubtsIn(draft, saved, path))
    .filter(({ state }) => state === 'open');
  const leave = (): void => goUp(paths.report(report.room_id, report.report_id));

  const save = useMutation({
    mutationFn: (body: SaveVersion) => saveVersion(report, body),
    onSuccess({ version, unconfirmed }) {
      kept.setDraft(undefined);
      const remaining = unconfirmed ? t('，還有 ', ', with ') + countToConfirm(unconfirmed) : '';
      showDone(t('已儲存為', 'Saved: ') + versionName(version) + remaining);
    },
    // The refusal stays above the button, where a toast would fade.
    onError: () => undefined,
  });

  useEffect(() => {
    if (location.hash === TO_CONFIRM) showMark(sheet.current?.querySelector('mark'));
  }, []);

  function discard(): void {
    kept.setDraft(undefined);
    leave();
  }

  function setDraft(next: Draft): void {
    kept.setDraft(next, hasChanges(next, saved, partPaths));
    save.reset();
  }

  return (
    <EditingContext value={{ roomId: report.room_id, saved, draft, setDraft }}>
      {!save.isPending && <EditorNotices report={report} approval={approval} clashing={!request} />}
      {open.length > 0 && <ReviewBar count={open.length} sheet={sheet} />}
      <div className={styles.desk}>
        <fieldset ref={sheet} className={styles.sheet} disabled={save.isPending}>
          {parts.map((part) => (
            <PartEditor key={part.path} {...part} />
          ))}
          <PhotoChoice />
          <p className="caption">
            {t(
              '事件資料、行動項目與 LOT 處置請在事件中修改。每次儲存（即使沒有修改）都會帶入最新內容，並重新核對。',
              'Facts, actions and LOT decisions are changed in the incident. Each save, even with no edit, brings them up to date and runs the checks again.',
            )}
          </p>
        </fieldset>
      </div>
      {save.error && (
        <div className={styles.refusal}>
          <Refusal error={save.error} />
        </div>
      )}
      <ButtonBar>
        <Select
          aria-label={t('跳至段落', 'Go to a section')}
          value=""
          options={{
            '': t('跳至…', 'Go to…'),
            ...Object.fromEntries(parts.map(({ path, label }) => [path, label])),
            [PHOTOS]: t('照片', 'Photos'),
          }}
          onChoose={showSection}
        />
        <Button
          disabled={save.isPending}
          onClick={hasChanges(draft, saved, partPaths) ? () => setDiscarding(true) : discard}
        >
          {t('取消', 'Cancel')}
        </Button>
        <Button
          variant="primary"
          icon={Save}
          busy={save.isPending}
          disabled={!request || !approval.moves.includes('edit')}
          onClick={() => request && save.mutate(request, { onSuccess: leave })}
        >
          {t('儲存', 'Save')}
        </Button>
      </ButtonBar>
      {discarding && (
        <DiscardDialog
          title={t('捨棄尚未儲存的修改？', 'Discard your unsaved edits?')}
          onDiscard={discard}
          onClose={() => setDiscarding(false)}
        />
      )}
    </EditingContext>
  );
}

/** After a conflict the newer version is fetched and merged in, and the person sees the result before it is saved. */
function Refusal({ error }: { error: Error }): ReactNode {
  return error instanceof RequestError && error.code === 'version_conflict' ? (
    <Notice tone="warning">
      {t(
        '尚未儲存：有人先存了新版本。請看過合併的結果，再按一次「儲存」。',
        'Not saved yet: someone saved first. Look over the merged report, then save again.',
      )}
    </Notice>
  ) : (
    <Notice tone="danger">
      {messageOf(error)}
      {t('\n您的修改仍保留在這裡。', '\nYour edits are still here.')}
    </Notice>
  );
}

import { useMutation } from '@tanstack/react-query';
import { Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageOf } from '../api/request-error.js';
import { t } from '../preferences/language.js';
import { Button, LinkButton } from '../ui/button.js';
import { Notice } from '../ui/notice.js';
import { showDone } from '../ui/toasts.js';
import { useFilePicker } from '../ui/use-file-picker.js';
import { starterUrl, uploadForm } from './forms-api.js';
import styles from './forms.module.css';

export function FormUpload({ template }: { template: string }): ReactNode {
  const { mutate, isPending, error, variables } = useMutation({
    mutationFn: (file: File) => uploadForm(template, file),
    onSuccess: ({ version }) =>
      showDone(
        t(
          `已上傳第 ${version} 版，試印確認後請按「使用」`,
          `Version ${version} is uploaded. Try it, then press Use.`,
        ),
      ),
    // The cause stays on the page, in place of the usual toast: it is needed while the form is corrected.
    onError: () => undefined,
  });
  const [picker, pick] = useFilePicker(([file]) => file && mutate(file));

  return (
    <>
      <p>
        {t(
          '在公司的 Word 表單（.docx）裡，於要填入內容的位置輸入 {{summary}} 之類的欄位標記，再上傳。也可以從起始表單改起。',
          "In the company's Word form (.docx), type a placeholder such as {{summary}} wherever the report should go, then upload it. Or begin from the starter form.",
        )}
      </p>
      <div className={styles.buttons}>
        {picker}
        <Button variant="primary" icon={Upload} busy={isPending} onClick={pick}>
          {t('上傳表單', 'Upload a form')}
        </Button>
        <LinkButton icon={Download} href={starterUrl(template)} download>
          {t('下載起始表單', 'Download the starter form')}
        </LinkButton>
      </div>
      {error && (
        <Notice tone="danger">
          <strong>{t(`未能上傳 ${variables.name}`, `${variables.name} was not uploaded`)}</strong>
          <p>{messageOf(error)}</p>
        </Notice>
      )}
    </>
  );
}

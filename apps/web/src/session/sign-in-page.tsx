import type { ReactNode } from 'react';
import { LanguageButton } from '../preferences/language-button.js';
import { t } from '../preferences/language.js';
import { Button } from '../ui/button.js';
import { TextField } from '../ui/fields.js';
import logo from '../ui/logo.svg';
import { Notice } from '../ui/notice.js';
import { useForm } from '../ui/use-form.js';
import { signIn, useHasDirectory } from './session.js';
import styles from './sign-in-page.module.css';

export function SignInPage(): ReactNode {
  const form = useForm(signIn);
  const hasDirectory = useHasDirectory();
  return (
    <main className={styles.page}>
      <form className={styles.card} onSubmit={form.onSubmit}>
        <header>
          <img src={logo} alt="" width={48} height={48} />
          <h1>Task Reporter</h1>
          <p className="caption">{t('生產線異常處理與報告', 'Production incidents and their reports')}</p>
        </header>
        <TextField
          label={t('帳號', 'Account')}
          name="username"
          placeholder={
            hasDirectory
              ? t('帳號、網域\\帳號或電子郵件', 'user, DOMAIN\\user or e-mail')
              : t('電子郵件地址', 'E-mail address')
          }
          inputMode="email"
          autoComplete="username"
          autoCapitalize="none"
          autoCorrect="off"
          spellCheck={false}
          autoFocus
          required
        />
        <TextField
          label={t('密碼', 'Password')}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
        {form.error && <Notice tone="danger">{form.error}</Notice>}
        <Button type="submit" variant="primary" busy={form.busy}>
          {t('登入', 'Sign in')}
        </Button>
      </form>
      <LanguageButton />
    </main>
  );
}

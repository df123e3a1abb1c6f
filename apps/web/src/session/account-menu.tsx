import { Menu } from '@base-ui/react/menu';
import {
  ChevronsUpDown,
  FileText,
  KeyRound,
  KeySquare,
  ListChecks,
  LogOut,
  Monitor,
  Moon,
  ScrollText,
  Sun,
  Users,
  Webhook,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { type Theme, usePreferences } from '../preferences/preferences.js';
import { Avatar } from '../ui/avatar.js';
import { MenuChoice, MenuItem, MenuLink, MenuPopup, MenuSeparator } from '../ui/menu.js';
import { showError } from '../ui/toasts.js';
import styles from './account-menu.module.css';
import { ChangePasswordDialog } from './change-password-dialog.js';
import { signOut, useSession } from './session.js';

export function AccountMenu(): ReactNode {
  const { user } = useSession();
  const { theme } = usePreferences();
  const [changingPassword, setChangingPassword] = useState(false);

  return (
    <>
      <Menu.Root>
        <Menu.Trigger className={styles.trigger}>
          <Avatar person={user} />
          <span className="visually-hidden">{t('帳號選單：', 'Account menu: ')}</span>
          <span className="truncate">{user.display_name}</span>
          <ChevronsUpDown />
        </Menu.Trigger>
        <MenuPopup align="start">
          <Menu.RadioGroup
            aria-label={t('外觀', 'Appearance')}
            value={theme}
            onValueChange={(chosen: Theme) => usePreferences.setState({ theme: chosen })}
          >
            <MenuChoice icon={Monitor} value="system">
              {t('跟隨系統', 'Match the system')}
            </MenuChoice>
            <MenuChoice icon={Sun} value="light">
              {t('淺色', 'Light')}
            </MenuChoice>
            <MenuChoice icon={Moon} value="dark">
              {t('深色', 'Dark')}
            </MenuChoice>
          </Menu.RadioGroup>
          <MenuSeparator />
          {user.is_admin && (
            <>
              <MenuItem icon={Users} onClick={() => navigate(paths.accounts)}>
                {t('帳號管理', 'Accounts')}
              </MenuItem>
              <MenuItem icon={ScrollText} onClick={() => navigate(paths.audit)}>
                {t('稽核紀錄', 'Audit trail')}
              </MenuItem>
              <MenuItem icon={FileText} onClick={() => navigate(paths.forms)}>
                {t('報告表單', 'Report form')}
              </MenuItem>
              <MenuItem icon={Webhook} onClick={() => navigate(paths.webhooks)}>
                {t('Webhook 通知', 'Webhooks')}
              </MenuItem>
              <MenuLink icon={ListChecks} href="/admin/queues">
                {t('工作佇列（Bull Board）', 'Job queues (Bull Board)')}
              </MenuLink>
              <MenuSeparator />
            </>
          )}
          <MenuItem icon={KeySquare} onClick={() => navigate(paths.apiKeys)}>
            {t('API 金鑰', 'API keys')}
          </MenuItem>
          {user.source === 'local' && (
            <MenuItem icon={KeyRound} onClick={() => setChangingPassword(true)}>
              {t('變更密碼', 'Change password')}
            </MenuItem>
          )}
          <MenuItem icon={LogOut} onClick={() => void signOut().catch(showError)}>
            {t('登出', 'Sign out')}
          </MenuItem>
        </MenuPopup>
      </Menu.Root>
      {changingPassword && <ChangePasswordDialog onClose={() => setChangingPassword(false)} />}
    </>
  );
}

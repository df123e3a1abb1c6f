import { Languages } from 'lucide-react';
import type { ReactNode } from 'react';
import { queryClient } from '../api/query-client.js';
import { Button } from '../ui/button.js';
import { usePreferences } from './preferences.js';

export function LanguageButton(): ReactNode {
  const other = usePreferences(({ language }) => (language === 'en' ? 'zh-TW' : 'en'));

  function switchLanguage(): void {
    usePreferences.setState({ language: other });
    // Some of what the server sent is worded in the old language.
    void queryClient.invalidateQueries();
  }

  return (
    <Button variant="quiet" icon={Languages} lang={other} onClick={switchLanguage}>
      {other === 'en' ? 'English' : '中文'}
    </Button>
  );
}

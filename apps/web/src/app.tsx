import { CSPProvider } from '@base-ui/react/csp-provider';
import { QueryClientProvider, useQuery } from '@tanstack/react-query';
import { type ReactNode, useLayoutEffect } from 'react';
import { queryClient } from './api/query-client.js';
import { AppRouter } from './navigation/app-router.js';
import { usePreferences } from './preferences/preferences.js';
import { SessionContext, sessionQuery } from './session/session.js';
import { SignInPage } from './session/sign-in-page.js';
import { ErrorBoundary } from './ui/error-boundary.js';
import { Loaded } from './ui/states.js';
import { Toasts } from './ui/toasts.js';
import { Workspace } from './workspace/workspace.js';

export function App(): ReactNode {
  const { language, theme } = usePreferences();

  useLayoutEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = theme;
  }, [language, theme]);

  // A new key draws everything again, so that `t` can be a plain function rather than a hook.
  return (
    <ErrorBoundary key={language}>
      <CSPProvider disableStyleElements>
        <QueryClientProvider client={queryClient}>
          <SignInOrWorkspace />
          <Toasts />
        </QueryClientProvider>
      </CSPProvider>
    </ErrorBoundary>
  );
}

function SignInOrWorkspace(): ReactNode {
  return (
    <Loaded query={useQuery(sessionQuery)}>
      {(session) =>
        session ? (
          <SessionContext value={session}>
            <AppRouter>
              <Workspace />
            </AppRouter>
          </SessionContext>
        ) : (
          <SignInPage />
        )
      }
    </Loaded>
  );
}

import { queryOptions, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import type { Installation, SignedIn, SignInMethods, User } from '#libs/contracts';
import { http } from '../api/http.js';
import { queryClient, reread } from '../api/query-client.js';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { claimDrafts } from '../sending/drafts.js';
import type { FormValues } from '../ui/use-form.js';

export interface Session {
  user: User;
  timeZone: string;
}

/** A password change ends this session a moment before its answer brings the next. */
let renewal: Promise<unknown> = Promise.resolve();

export const sessionQuery = queryOptions({
  queryKey: ['session'],
  queryFn: loadSession,
  staleTime: Infinity,
});

export const installationQuery = queryOptions({
  queryKey: ['installation'],
  queryFn: () => http.get<Installation>('/installation'),
  // Only a restart changes it, and the reconnection that follows marks it as stale.
  staleTime: Infinity,
  gcTime: Infinity,
});

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('useSession is for the signed-in part of the app');
  return session;
}

export function useHasDirectory(): boolean {
  const { data } = useQuery({
    queryKey: ['sign-in methods'],
    queryFn: () => http.get<SignInMethods>('/auth/methods'),
  });
  return data?.directory ?? false;
}

async function loadSession(): Promise<Session | null> {
  await renewal;
  const { user } = await http.get<SignedIn>('/auth/session');
  const before = queryClient.getQueryData<Session | null>(['session']);
  if (before && before.user.user_id !== user?.user_id) {
    // Computers on the shop floor are shared: nothing of one person's may be left in memory for the next.
    location.reload();
    return null;
  }
  if (!user) return null;
  if (before) return { ...before, user };

  claimDrafts(user.user_id);
  const installation = await queryClient.query(installationQuery);
  return { user, timeZone: installation.time_zone };
}

export async function signIn(credentials: FormValues): Promise<void> {
  await http.post('/auth/login', credentials);
  await queryClient.invalidateQueries({ queryKey: sessionQuery.queryKey }, { throwOnError: true });
}

export async function signOut(): Promise<void> {
  navigate(paths.rooms, { replace: true });
  await http.post('/auth/logout');
  await reread(sessionQuery);
}

export async function changePassword(passwords: FormValues): Promise<void> {
  const changing = http.post('/auth/password', passwords);
  renewal = Promise.allSettled([changing]);
  await changing;
}

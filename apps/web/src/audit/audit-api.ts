import { infiniteQueryOptions, keepPreviousData } from '@tanstack/react-query';
import type { AuditAction, AuditEntry, Page } from '#libs/contracts';
import { http } from '../api/http.js';
import { byCursor } from '../api/query-client.js';
import { wholeDay } from '../preferences/dates.js';

export interface AuditFilters {
  person?: AuditEntry['actor'];
  room?: AuditEntry['room'];
  action?: AuditAction | '';
  from?: string;
  to?: string;
}

export function auditQuery({ person, room, action, from, to }: AuditFilters) {
  const parameters = {
    user_id: person?.user_id,
    room_id: room?.room_id,
    action,
    from: wholeDay(from),
    to: wholeDay(to),
  };
  return infiniteQueryOptions({
    ...byCursor,
    queryKey: ['audit', parameters],
    queryFn: ({ pageParam }) => http.get<Page<AuditEntry>>('/audit', { ...parameters, cursor: pageParam }),
    placeholderData: keepPreviousData,
    staleTime: 0,
  });
}

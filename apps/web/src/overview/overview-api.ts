import { keepPreviousData, queryOptions } from '@tanstack/react-query';
import type { IncidentType, Overview, Severity } from '#libs/contracts';
import { DAY_MS, localDate } from '#libs/time';
import { http } from '../api/http.js';
import { wholeDay } from '../preferences/dates.js';
import { currentLanguage } from '../preferences/language.js';

export interface OverviewFilters {
  /** A number of days up to today, every day there is, or those from `from` to `to`. */
  span: '30' | '90' | '365' | 'all' | 'chosen';
  from: string;
  to: string;
  incident_type: IncidentType | '';
  severity: Severity | '';
  all: boolean;
}

type Parameters = Record<string, string>;

export function parametersOf(filters: OverviewFilters, timeZone: string): Parameters {
  const { incident_type, severity, all } = filters;
  const given = { ...daysOf(filters, timeZone), incident_type, severity, all: all ? 'true' : '' };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value));
}

export function overviewQuery(parameters: Parameters) {
  return queryOptions({
    queryKey: ['overview', parameters],
    queryFn: () => http.get<Overview>('/overview', parameters),
    placeholderData: keepPreviousData,
    staleTime: 0,
    // It is left open on a wall.
    refetchInterval: 60_000,
  });
}

export function exportUrl(parameters: Parameters): string {
  return `/api/overview/export?${new URLSearchParams({ ...parameters, language: currentLanguage() }).toString()}`;
}

function daysOf({ span, from, to }: OverviewFilters, timeZone: string): Parameters {
  if (span === 'all') return {};
  if (span !== 'chosen')
    return { from: localDate(new Date(Date.now() - (Number(span) - 1) * DAY_MS), timeZone) };
  return { from: wholeDay(from) ?? '', to: wholeDay(to) ?? '' };
}

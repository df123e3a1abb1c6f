import { useInfiniteQuery } from '@tanstack/react-query';
import { Search, SearchX } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { itemsOf } from '../api/query-client.js';
import { navigate } from '../navigation/history.js';
import { paths } from '../paths.js';
import { t } from '../preferences/language.js';
import { CardPage } from '../ui/card-page.js';
import { Notice } from '../ui/notice.js';
import { PageHeader } from '../ui/page-header.js';
import { Empty, Loaded, LoadMore } from '../ui/states.js';
import { useSettled } from '../ui/use-settled.js';
import { HitRow } from './hit-row.js';
import { type SearchFilters, searchQuery } from './search-api.js';
import { SearchFilterBar } from './search-filter-bar.js';

const TYPING_MS = 250;

export default function SearchPage(): ReactNode {
  const [filters, setFilters] = useState<SearchFilters>(() =>
    Object.fromEntries(new URLSearchParams(location.search)),
  );
  const settled = useSettled(filters, TYPING_MS);

  // In the address, so that Back from a hit returns to the same search, and a search can be passed on.
  useEffect(() => {
    const query = new URLSearchParams(Object.entries(settled).filter(([, value]) => value)).toString();
    navigate(paths.search + (query && `?${query}`), { replace: true });
  }, [settled]);

  return (
    <>
      <PageHeader title={t('全文搜尋', 'Find')} backTo={paths.rooms} />
      <CardPage>
        <SearchFilterBar filters={filters} onChange={(change) => setFilters({ ...filters, ...change })} />
        {settled.q?.trim() ? (
          <Hits filters={settled} />
        ) : (
          <Empty
            icon={Search}
            title={t('搜尋訊息、檔案、事件與報告', 'Search messages, files, incidents and reports')}
            hint={t(
              '一個字或一段 LOT 編號也找得到，不分繁簡、全半形與大小寫。多個詞請用空格分開。',
              'Part of a word or a LOT is enough, in any case, width or Chinese script. Divide words with spaces.',
            )}
          />
        )}
      </CardPage>
    </>
  );
}

function Hits({ filters }: { filters: SearchFilters }): ReactNode {
  const query = useInfiniteQuery(searchQuery(filters));
  return (
    <>
      {query.data?.pages[0]?.indexing && (
        <Notice tone="info">
          {t(
            '部分對話仍在建立索引，結果可能還不完整。',
            'Some rooms are still being indexed, so more may come.',
          )}
        </Notice>
      )}
      <Loaded query={query}>
        {(data) => {
          const hits = itemsOf(data);
          return hits.length === 0 && !query.hasNextPage ? (
            <Empty
              icon={SearchX}
              title={t('找不到符合的內容', 'Nothing matches')}
              hint={t(
                '對話與報告只搜尋你已加入的事件。',
                'Conversations and reports are searched only in incidents that you have joined.',
              )}
            />
          ) : (
            <ol aria-label={t('搜尋結果', 'Results')} aria-busy={query.isPlaceholderData}>
              {hits.map((hit) => (
                <HitRow key={hit.message_id ?? hit.report_id ?? hit.room_id} hit={hit} />
              ))}
            </ol>
          );
        }}
      </Loaded>
      <LoadMore query={query} />
    </>
  );
}

export interface PageLink {
  /** The page's folder, and its path in the address bar. */
  folder: string
  label: string
}

/** The menu, in order. The first is the landing page. */
export const pages: [PageLink, ...PageLink[]] = [
  { folder: 'live', label: 'Live data' },
  { folder: 'search', label: 'Search' },
  { folder: 'polling', label: 'Polling' },
  { folder: 'retry', label: 'Retries' },
  { folder: 'optimistic', label: 'Optimistic writes' },
  { folder: 'feed', label: 'Infinite feed' },
  { folder: 'board', label: 'Shared board' },
  { folder: 'chat', label: 'Chat' },
  { folder: 'structured', label: 'Structured answer' },
  { folder: 'transfer', label: 'Progress' },
  { folder: 'cache', label: 'Cache and breaker' },
  { folder: 'offline', label: 'Offline' },
]

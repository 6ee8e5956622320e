import type { Imports } from './first-load.ts'

export interface Bundle {
  readonly name: string
  readonly imports: Imports
  /** Its size is what it adds to a bundle of these. */
  readonly addedTo?: Imports
  /** In gzipped kilobytes: the ceiling that CI enforces. A peer has none. */
  readonly budget?: number
  /** The size to reach, for a bundle that is not there yet. */
  readonly target?: number
  /** The only `FEATURES` that it may hold. */
  readonly features?: readonly string[]
}

/** The files that each feature is made of. */
export const FEATURES: Record<string, RegExp> = {
  store: /production\/client\//,
  http: /production\/(http|request|transport)\//,
  atoms: /nanostores/,
  mutations: /production\/mutation\//,
  pages: /production\/infinite\//,
  streams: /production\/stream\//,
  entities: /production\/entity\//,
  toJson: /json-parser/,
  serialize: /devalue/,
  middleware: /production\/middleware\//,
  httpCache: /http-cache/,
  indexedDb: /idb-keyval/,
  offline: /production\/offline\//,
}

const CORE = '@tidewell/core'
const REACT_QUERY = 'createClient, TidewellProvider, useQuery'
const FETCHER_QUERY = 'createFetcherClient, TidewellProvider, useQuery'
const MORE_HOOKS = 'useMutation, useInfiniteQuery, useStream'
const MORE_FEATURES = ['mutations', 'pages', 'streams']
const CLIENT = { [CORE]: 'createClient' }
const HOOKS = ['store', 'http']
const HANDLES = [...HOOKS, 'atoms']
const THEIR_QUERY = 'QueryClient, QueryClientProvider, useQuery'

export const BUNDLES: readonly Bundle[] = [
  { name: '`createHttp`', imports: { [CORE]: 'createHttp' }, budget: 11.2, features: ['http'] },
  {
    name: '`createClient`, `createQuery`',
    imports: { [CORE]: 'createClient, createQuery' },
    budget: 25.8,
    features: HANDLES,
  },
  {
    name: 'React: client, provider, `useQuery`',
    imports: { '@tidewell/react': REACT_QUERY },
    budget: 26.6,
    target: 20.6,
    features: HOOKS,
  },
  {
    name: 'React: with mutations, pages and streams',
    imports: { '@tidewell/react': `${REACT_QUERY}, ${MORE_HOOKS}` },
    budget: 38.6,
    target: 33,
    features: [...HOOKS, ...MORE_FEATURES],
  },
  {
    name: 'React: `createFetcherClient`, provider, `useQuery`',
    imports: { '@tidewell/react': FETCHER_QUERY },
    budget: 17.7,
    target: 12.5,
    features: ['store'],
  },
  {
    name: 'The same with mutations, pages and streams',
    imports: { '@tidewell/react': `${FETCHER_QUERY}, ${MORE_HOOKS}` },
    budget: 29.9,
    features: ['store', ...MORE_FEATURES],
  },
  {
    name: 'Vue: client, plugin, `useQuery`',
    imports: { '@tidewell/vue': 'createClient, tidewell, useQuery' },
    budget: 28.9,
    features: HANDLES,
  },
  {
    name: '`persist` in IndexedDB, added to a client',
    imports: { [`${CORE}/offline`]: 'persist', [`${CORE}/storage`]: 'indexedDbStorage' },
    addedTo: CLIENT,
    budget: 8,
  },
  {
    name: '`syncTabs`, added to a client',
    imports: { [`${CORE}/offline`]: 'syncTabs' },
    addedTo: CLIENT,
    budget: 7.85,
  },
  {
    name: '`httpCache`, added to a client',
    imports: { [`${CORE}/middleware`]: 'httpCache' },
    addedTo: CLIENT,
    budget: 12.8,
  },
  { name: 'All of core', imports: { [CORE]: '*' }, budget: 53.9 },
  {
    name: '`/middleware`: `bearerAuth`',
    imports: { [`${CORE}/middleware`]: 'bearerAuth' },
    budget: 5.4,
    features: ['middleware', 'http'],
  },
  { name: 'All of `/middleware`', imports: { [`${CORE}/middleware`]: '*' }, budget: 31.5 },
  {
    name: '`/storage`: `memoryStorage`',
    imports: { [`${CORE}/storage`]: 'memoryStorage' },
    budget: 1.2,
    features: [],
  },
  { name: 'All of `/storage`', imports: { [`${CORE}/storage`]: '*' }, budget: 4.5 },
  { name: 'All of `/offline`', imports: { [`${CORE}/offline`]: '*' }, budget: 38.8 },
  { name: 'All of `/worker`', imports: { [`${CORE}/worker`]: '*' }, budget: 46.3 },
  {
    name: 'react-query: client, provider, `useQuery`',
    imports: { '@tanstack/react-query': THEIR_QUERY },
  },
  {
    name: 'The same with ofetch',
    imports: { '@tanstack/react-query': THEIR_QUERY, ofetch: 'ofetch' },
  },
  {
    name: 'The same with ky',
    imports: { '@tanstack/react-query': THEIR_QUERY, ky: 'default as ky' },
  },
  {
    name: 'With mutations, pages, `streamedQuery` and eventsource-parser',
    imports: {
      '@tanstack/react-query': `${THEIR_QUERY}, useMutation, useInfiniteQuery, experimental_streamedQuery`,
      ky: 'default as ky',
      'eventsource-parser': 'createParser',
    },
  },
]

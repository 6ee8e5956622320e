export interface Bundle {
  readonly name: string
  /** Names by package. */
  readonly imports: Record<string, string>
  /** In gzipped kilobytes: a ceiling against growth, not the target. A peer has none. */
  readonly budget?: number
  /** The only `FEATURES` that it may hold. */
  readonly features?: readonly string[]
}

/** The files that each feature is made of. */
export const FEATURES: Record<string, RegExp> = {
  store: /dist\/client\//,
  handles: /nanostores/,
  mutations: /dist\/mutation\//,
  pages: /dist\/infinite\//,
  streams: /dist\/stream\/|eventsource-parser/,
  entities: /dist\/entity\//,
  toJson: /json-parser/,
  serialize: /devalue/,
  middleware: /dist\/middleware\//,
  httpCache: /http-cache/,
  indexedDb: /idb-keyval/,
  offline: /dist\/offline\//,
}

const CORE = '@tidewell/core'
const REACT_QUERY = 'createClient, TidewellProvider, useQuery'
const QUERIES = ['store', 'handles']
const THEIR_QUERY = 'QueryClient, QueryClientProvider, useQuery'

export const BUNDLES: readonly Bundle[] = [
  { name: '`createHttp`', imports: { [CORE]: 'createHttp' }, budget: 14, features: [] },
  {
    name: '`createClient`, `createQuery`',
    imports: { [CORE]: 'createClient, createQuery' },
    budget: 28.7,
    features: QUERIES,
  },
  {
    name: 'React: client, provider, `useQuery`',
    imports: { '@tidewell/react': REACT_QUERY },
    budget: 29.8,
    features: QUERIES,
  },
  {
    name: 'React: with mutations, pages and streams',
    imports: { '@tidewell/react': `${REACT_QUERY}, useMutation, useInfiniteQuery, useStream` },
    budget: 44.8,
    features: [...QUERIES, 'mutations', 'pages', 'streams'],
  },
  {
    name: 'Vue: client, plugin, `useQuery`',
    imports: { '@tidewell/vue': 'createClient, tidewell, useQuery' },
    budget: 31.7,
    features: QUERIES,
  },
  { name: 'All of core', imports: { [CORE]: '*' }, budget: 60 },
  {
    name: '`/middleware`: `bearerAuth`',
    imports: { [`${CORE}/middleware`]: 'bearerAuth' },
    budget: 5.6,
    features: ['middleware'],
  },
  { name: 'All of `/middleware`', imports: { [`${CORE}/middleware`]: '*' }, budget: 36.5 },
  {
    name: '`/storage`: `memoryStorage`',
    imports: { [`${CORE}/storage`]: 'memoryStorage' },
    budget: 1.2,
    features: [],
  },
  { name: 'All of `/storage`', imports: { [`${CORE}/storage`]: '*' }, budget: 7.9 },
  { name: 'All of `/offline`', imports: { [`${CORE}/offline`]: '*' }, budget: 52.2 },
  { name: 'All of `/worker`', imports: { [`${CORE}/worker`]: '*' }, budget: 55 },
  {
    name: 'react-query: client, provider, `useQuery`',
    imports: { '@tanstack/react-query': THEIR_QUERY },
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

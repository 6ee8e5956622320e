import { createClient, createHttp, createQuery } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { fromUnstorage, webStorage } from '@tidewell/core/storage'
import { createStorage } from 'unstorage'

const cache = httpCache({ storage: fromUnstorage(createStorage()) })
const client = createClient({ middleware: [cache] })
httpCache({ storage: webStorage(localStorage), routes: [{ match: /\.png$/, ttl: '1d' }] })

void createHttp().get('/a', { strategy: 'cache-first', ttl: '1h', cacheTags: ['a'] })
createQuery(client, { url: '/a', strategy: 'network-first', networkTimeout: '1s' })
void cache.warm(['/a', { url: '/b', query: { page: 2 } }], client.http)

// @ts-expect-error There is no such strategy.
void client.http.get('/a', { strategy: 'cacheFirst' })
// @ts-expect-error A function is no storage.
httpCache({ storage: createStorage })
// @ts-expect-error A filter takes `tags`.
void cache.delete({ tag: 'a' })

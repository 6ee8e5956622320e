import { UNIDENTIFIED } from '../client/events.ts'
import type { Store } from '../client/store.ts'
import { isCredentialName } from '../middleware/credential-names.ts'
import { queryString } from '../request/query-string.ts'
import { RequestError } from '../request/request-error.ts'

const warned = /* @__PURE__ */ new WeakSet<Store>()

/** A client's `query` is part of its signatures, so a key that it holds would go to the browser. */
export function warnOfQueryCredentials(store: Store, sent: readonly object[]): void {
  const { query, serializeQuery } = store.defaults
  if (!query || !sent.length || warned.has(store)) return
  const pairs = new URLSearchParams(queryString(query, undefined, '', serializeQuery))
  const texts = sent.flatMap(({ signature, url }: { signature?: string; url?: string }) => [
    signature ?? '',
    url ?? '',
  ])
  const names = [...pairs].flatMap(([name, value]) => {
    const pair = String(new URLSearchParams([[name, value]]))
    return isCredentialName(name) && texts.some((text) => text.includes(pair)) ? [name] : []
  })
  if (!names.length) return
  warned.add(store)
  const message =
    `dehydrate() has put \`${names.join('`, `')}\` of the client's \`query\` in the page; ` +
    'give a secret in `headers`, or in the query of `baseUrl`, which is no part of a signature'
  console.warn(`Tidewell: ${message}`)
  store.events.emit(UNIDENTIFIED, { type: 'warning', error: new RequestError('usage', message) })
}

import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { warnOfMisuse } from '../client/warn-of-misuse.ts'
import { isCredentialName } from '../middleware/interception/credentials/credential-names.ts'

const warned = /* @__PURE__ */ new WeakSet<ClientState>()

/**
 * Warns once if the client's `query` holds a credential. It is part of signatures, so it goes to
 * the browser.
 */
export function warnOfQueryCredentials(clientState: ClientState, sent: readonly object[]): void {
  const { query, serializeQuery } = clientState.defaults
  const { transport } = clientState
  if (!transport || !query || !sent.length || warned.has(clientState)) return
  const pairs = transport.buildUrl(
    { query, serializeQuery },
    { url: 'http://origin/' },
  ).searchParams
  const texts = sent.flatMap(({ signature, url }: { signature?: string; url?: string }) => [
    signature ?? '',
    url ?? '',
  ])
  const names = [...pairs].flatMap(([name, value]) => {
    const pair = String(new URLSearchParams([[name, value]]))
    return isCredentialName(name) && texts.some((text) => text.includes(pair)) ? [name] : []
  })
  if (!names.length) return
  warned.add(clientState)
  const message =
    `dehydrate() has put \`${names.join('`, `')}\` of the client's \`query\` in the page; ` +
    'give a secret in `headers`, or in the query of `baseUrl`, which is no part of a signature'
  warnOfMisuse(clientState, UNIDENTIFIED, message)
}

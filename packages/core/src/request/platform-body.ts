// Which bodies the platform's own `fetch` can send.

import { tagOf, typeName } from '../data/plain-data.ts'
import { assertOption } from '../checks/assert-option.ts'

/** Whether this is a browser's page or worker. A DOM emulation on Node is not. */
export function isBrowser(): boolean {
  return 'isSecureContext' in globalThis
}

/** Stands in for an async iterable, since a platform that takes one may start to read it. */
const emptyIterable = () => ({
  [Symbol.asyncIterator]: () => ({ next: async () => ({ done: true }) }),
})

/** Refuses a body that `fetch` does not know, and would send as the text "[object …]". */
export function assertSendable(body: unknown, isStream: boolean): void {
  const type = typeName(body)
  const isIterable = isStream && type !== 'ReadableStream'
  // Outside a browser, a polyfill's blob or form may be meant for a `fetch` that does know it.
  const isSuspect = isIterable || isBrowser() || (type === 'FormData' && tagOf(body) !== type)
  if (type === 'String' || !isSuspect) return
  assertOption(
    !isSentAsText(isIterable ? emptyIterable() : body),
    'body',
    `a native Blob, form or bytes: \`fetch\` here would send this ${type} as text. Collect its chunks in \`new Blob(chunks)\``,
  )
}

function isSentAsText(body: unknown): boolean {
  try {
    const init = { method: 'POST', body, duplex: 'half' } as RequestInit
    // A blob's own type is in lower case, so it never matches.
    const { headers } = new Request('http://localhost', init)
    return headers.get('content-type') === 'text/plain;charset=UTF-8'
  } catch {
    // Sending it reports the fault.
    return false
  }
}

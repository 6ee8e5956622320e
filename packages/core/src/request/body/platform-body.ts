// Which bodies the platform's own `fetch` can send.

import { assertOption } from '../../checks/assert-option.ts'
import { tagOf, typeName } from '../../data/plain-data.ts'

/** Whether this is a browser's page or worker. A DOM emulation on Node is not. */
export function isBrowser(): boolean {
  return 'isSecureContext' in globalThis
}

/** Refuses a body that `fetch` does not know, and would send as the text "[object …]". */
export function assertSendable(content: unknown, isStream: boolean): void {
  const type = typeName(content)
  const isIterable = isStream && type !== 'ReadableStream'
  // Outside a browser, a polyfill's blob or form may be meant for a `fetch` that does know it.
  if (!isIterable && !isBrowser() && (type !== 'FormData' || tagOf(content) === type)) return
  // An empty iterable is tried in place of the real one, which the platform might start to read.
  const body = isIterable
    ? { [Symbol.asyncIterator]: () => ({ next: async () => ({ done: true }) }) }
    : content
  let sentType: string | null | undefined
  try {
    const init = { method: 'POST', body, duplex: 'half' } as RequestInit
    sentType = new Request('http://localhost', init).headers.get('content-type')
  } catch {
    // Sending the body will report this fault.
  }
  assertOption(
    // A blob's own type is in lower case, so it never matches.
    sentType !== 'text/plain;charset=UTF-8',
    'body',
    `a native Blob, form or bytes: \`fetch\` here would send this ${type} as text. Collect its chunks in \`new Blob(chunks)\``,
  )
}

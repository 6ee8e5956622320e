// What a page runs on, with every wait under the scheduler's control.

import { memoryStorage, type KeyValueStorage } from '@tidewell/core/storage'
import { markersIn } from './markers.ts'
import type { Scheduler } from './scheduler.ts'

interface Sent {
  url: string
  headers: Headers
  body: unknown
}

/**
 * A `fetch` to an API that answers as the user whose token or cookie it is sent, fails at random,
 * and never heeds an abort. In front of it is a cache that, like a browser's, goes by the URL alone.
 */
export function createFetch(
  scheduler: Scheduler,
  cookie: () => string,
  onSend: (sent: Sent) => void,
) {
  const browserCache = new Map<string, () => Response>()
  return async (input: Request | string, init: RequestInit): Promise<Response> => {
    const { url, method, cache } = typeof input === 'string' ? { ...init, url: input } : input
    const headers = new Headers(typeof input === 'string' ? init.headers : input.headers)
    headers.set('cookie', cookie())
    const owner = markersIn(headers)[0]
    onSend({ url, headers, body: init.body })
    const mode = init.cache ?? cache ?? 'default'
    const stored = method === 'GET' && browserCache.get(url)
    // It takes the word of a server that goes by dates, so even `no-cache` gives its copy.
    if (stored && (mode === 'default' || mode === 'no-cache')) return stored()
    await scheduler.gate()
    if (scheduler.oneIn(12)) throw new TypeError('Failed to fetch')
    if (scheduler.oneIn(5))
      return Response.json({ owner }, { status: scheduler.pick([401, 401, 422, 503]) })
    if (url.includes('/feed')) return eventStream(scheduler, owner)
    const lifetime = scheduler.pick(['max-age=600', 'max-age=0, stale-while-revalidate=600'])
    const data = { owner, version: scheduler.below(1000) }
    const answer = () => Response.json(data, { headers: { 'cache-control': lifetime } })
    if (method === 'GET' && !init.signal?.aborted && cookie().includes(owner!))
      browserCache.set(url, answer)
    return answer()
  }
}

function eventStream(scheduler: Scheduler, owner: string | undefined): Response {
  let left = 1 + scheduler.below(3)
  const body = new ReadableStream({
    async pull(controller) {
      await scheduler.gate()
      const name = scheduler.oneIn(6) ? 'error' : 'message'
      const event = `id: ${owner}\nevent: ${name}\ndata: {"owner":"${owner}"}\n\n`
      if (left--) controller.enqueue(new TextEncoder().encode(event))
      else controller.close()
    },
  })
  return new Response(body, { headers: { 'content-type': 'text/event-stream' } })
}

/** A storage that is sometimes slow, before or after it acts. */
export function slowStorage(scheduler: Scheduler) {
  const inner = memoryStorage()
  const slow =
    (name: keyof KeyValueStorage & keyof typeof inner) =>
    async (...args: unknown[]) => {
      await scheduler.maybeGate(8)
      const result = (inner[name] as (...given: unknown[]) => unknown)(...args)
      await scheduler.maybeGate(8)
      return result
    }
  const names = ['get', 'set', 'delete', 'keys', 'clear'] as const
  const storage = Object.fromEntries(names.map((name) => [name, slow(name)]))
  const contents = () => (inner.keys() as string[]).map((key) => ({ key, value: inner.get(key) }))
  return { storage: storage as unknown as KeyValueStorage, contents }
}

/** A `BroadcastChannel` whose messages keep their order, but take any time. */
export function slowChannels(scheduler: Scheduler) {
  const open = new Set<Channel>()
  class Channel extends EventTarget {
    readonly name: string
    inbox = Promise.resolve()

    constructor(name: string) {
      super()
      this.name = name
      open.add(this)
    }

    postMessage(message: unknown): void {
      for (const other of open) {
        if (other === this || other.name !== this.name) continue
        const event = Object.assign(new Event('message'), { data: structuredClone(message) })
        other.inbox = other.inbox
          .then(() => scheduler.maybeGate())
          .then(() => {
            if (open.has(other)) other.dispatchEvent(event)
          })
      }
    }

    close(): void {
      open.delete(this)
    }
  }
  return Channel
}

// Revalidation in the background, and telling the app and its queries what that found.

import { Attempt } from '../../../retry/attempt.ts'
import type { ClientBridge } from '../../../epoch/client-bridge.ts'
import { Lease } from '../../../platform/lease.ts'
import { notifySafely } from '../../../platform/notify-safely.ts'
import { discardBody, readBytes } from '../../../http/response/read-body.ts'
import { timeoutOf } from '../../../http/response/limits.ts'
import { statusError } from '../../../http/response/status-error.ts'
import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import { abortedError } from '../../../errors/request-error.ts'
import { labelOf } from '../../interception/context.ts'
import { copyResponse } from '../../interception/copy-response.ts'
import { keepAlive } from '../keep-alive.ts'
import { forward, type Reply } from './forward.ts'
import { isFailure, keep } from './store-response.ts'
import type { Opened } from '../store/record-format.ts'
import type { Ticket } from '../store/cache-contents.ts'
import type { Visit } from '../cache-request.ts'

/** A request that no longer depends on its caller. */
interface Detached {
  readonly reply: Promise<Reply>
  readonly attempt: Attempt
  readonly abort: (reason?: unknown) => void
}

export function detach(visit: Visit, old: Opened): Detached {
  const attempt = new Attempt(labelOf(visit.request), visit.context.attempt)
  const abort = (reason?: unknown) => attempt.abort(abortedError(attempt.label, reason))
  return { reply: forward(visit, old, attempt), attempt, abort }
}

/** A client that has been given the old body. */
interface Audience {
  readonly visit: Visit
  /** The signatures of entries that have been given data since, which is newer than any reply. */
  readonly changed: Set<string>
  readonly stop: () => void
}

interface Running {
  readonly audiences: Map<ClientBridge, Audience>
  readonly ticket: Ticket
  readonly lease: Lease
}

export class Refreshes {
  readonly #running = new Map<string, Running>()
  /** The URLs whose queries each client is loading again, to fetch what has just been stored. */
  readonly #reloading = new WeakMap<ClientBridge, string[]>()

  /** Such a request must start no revalidation, or a body that always changes would never rest. */
  isReload({ host, place }: Visit): boolean {
    return !!host && !!this.#reloading.get(host)?.includes(place.url)
  }

  /** Forgets a revalidation of `old` that the platform has dropped, and tells if there was one. */
  forgetLost({ cache }: Visit, ticket: Ticket, old: Opened): boolean {
    const id = idOf(ticket, old)
    const running = this.#running.get(id)
    if (!running?.lease.isLost) return false
    this.#running.delete(id)
    cache.records.release(running.ticket)
    for (const audience of running.audiences.values()) audience.stop()
    return true
  }

  /** Revalidates `old`, unless that is under way. `started` is a request for it that has left. */
  start(visit: Visit, ticket: Ticket, old: Opened, started?: Detached): void {
    const id = idOf(ticket, old)
    const running = this.#running.get(id)
    const audiences = running?.audiences ?? new Map<ClientBridge, Audience>()
    const { host } = visit
    if (host) {
      const earlier = audiences.get(host)
      if (earlier && isOver(earlier.visit)) earlier.stop()
      if (!earlier || isOver(earlier.visit)) audiences.set(host, listenTo(host, visit))
    }
    if (running) {
      started?.abort()
      return visit.cache.records.release(ticket)
    }
    const lease = new Lease()
    this.#running.set(id, { audiences, ticket, lease })
    const work = revalidate(visit, ticket, old, started ?? detach(visit, old)).then(
      async (update) => {
        lease.end()
        if (this.#running.get(id)?.lease === lease) this.#running.delete(id)
        const told = [...audiences].map(async ([each, audience]) => {
          if (update) await this.#reload(each, audience).catch(visit.report)
          audience.stop()
        })
        // Queries take whatever is newest, but the callback is given this very response.
        const { records, settings } = visit.cache
        if (update && !isOver(visit) && !records.isOutdated(ticket, old.stored))
          notifySafely(settings.onUpdate, update, visit.request)
        await Promise.all(told)
      },
    )
    keepAlive(visit.cache.settings, work, visit.report)
  }

  async #reload(host: ClientBridge, { visit, changed }: Audience): Promise<void> {
    const urls = this.#reloading.get(host) ?? []
    this.#reloading.set(host, urls)
    urls.push(visit.place.url)
    const isWanted = (signature: string) => !isOver(visit) && !changed.has(signature)
    try {
      await host.reload(attemptInfoOf(visit.context).href ?? visit.place.url, isWanted)
    } finally {
      urls.splice(urls.indexOf(visit.place.url), 1)
    }
  }
}

function idOf({ key }: Ticket, { stored }: Opened): string {
  return key + stored.selector
}

function listenTo(host: ClientBridge, visit: Visit): Audience {
  const changed = new Set<string>()
  const stop = host.events.on(({ type, signature }) => type === 'set' && changed.add(signature))
  return { visit, changed, stop }
}

/** Resolves to the new response, if it differs from the old. */
async function revalidate(visit: Visit, ticket: Ticket, old: Opened, detached: Detached) {
  const { cache, context } = visit
  const { attempt, abort } = detached
  // Not the epoch's signal, which on Workers would belong to one incoming request.
  const stop = attemptInfoOf(context).epoch?.onEnd(() => abort())
  if (isOver(visit)) abort()
  try {
    const reply = await detached.reply
      .then((each) => demandSuccess(visit, each))
      .catch((thrown: unknown) => {
        cache.records.release(ticket)
        throw thrown
      })
    const response = await keep(visit, ticket, reply, old)
    if (reply.confirmed) return undefined
    const limits = {
      chunkTimeout: timeoutOf(context.options),
      maxBytes: cache.settings.largestBody,
    }
    const bytes = await readBytes(response, attempt.branch(), limits)
    const isSame =
      response.status === old.stored.status &&
      bytes.length === old.bytes.length &&
      bytes.every((byte, index) => byte === old.bytes[index])
    return isSame || attempt.error ? undefined : copyResponse(response, bytes.length ? bytes : null)
  } catch (thrown) {
    if (!attempt.error) visit.report(thrown)
    return undefined
  } finally {
    stop?.()
  }
}

function demandSuccess({ request }: Visit, reply: Reply): Reply {
  if (!isFailure(reply.response.status)) return reply
  discardBody(reply.response)
  throw statusError(labelOf(request), reply.response)
}

/** Whether the client's user has changed since a request began. */
function isOver({ context }: Visit): boolean {
  return !!attemptInfoOf(context).epoch?.isOver
}

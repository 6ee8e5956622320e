// From the network's reply to a stored response.

import { timeoutOf } from '../../../http/response/limits.ts'
import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import { RequestError } from '../../../errors/request-error.ts'
import { detail } from '../../../checks/assert-option.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import { keptCredentials } from '../matching/credentials.ts'
import { audienceOf, fieldsOf, isForUnknownUser } from '../matching/implicit-vary.ts'
import { keepAlive } from '../keep-alive.ts'
import { toBodyText } from '../store/body-text.ts'
import { capture } from './capture-body.ts'
import type { Reply } from './forward.ts'
import { retentionOf } from '../rules/freshness.ts'
import type { Opened, StoredResponse } from '../store/record-format.ts'
import type { Ticket } from '../store/cache-contents.ts'
import { freshenHeaders, headersToStore, isSuccess, mayStore } from '../rules/storable.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { spareTime } from './storage-wait.ts'
import { answer, toResponse } from './to-response.ts'
import { selects, variantOf } from '../matching/vary.ts'
import type { Visit } from '../cache-request.ts'

/** Long enough to stand for never, and still a number in JSON and a time to live in Redis. */
const FOREVER = 2 ** 31 * 1000

/** Whether a status tells of the server's trouble, and so nothing of the resource. */
export function isFailure(status: number): boolean {
  return status >= 500 || status === 408 || status === 429
}

/**
 * Stores a reply in place of `old` as its body arrives, and gives the caller's response. It
 * releases the ticket.
 */
export async function keep(visit: Visit, ticket: Ticket, reply: Reply, old?: Opened) {
  const { cache, request, policy } = visit
  const { response, confirmed } = reply
  if (confirmed) return freshen(visit, ticket, reply, confirmed)
  const saysNothing = isFailure(response.status) || response.status === 416
  const isOverLimit = Number(response.headers.get('content-length')) > cache.settings.largestBody
  if (saysNothing && old && isSuccess(old.stored.status)) {
    cache.records.release(ticket)
    return response
  }
  if (isOverLimit || !mayStore(request, response, policy)) {
    await store(visit, ticket, undefined, old)
    return response
  }
  const captured = await capture(response, cache.settings.largestBody, async (bytes) => {
    if (bytes === 'too-large') return store(visit, ticket, undefined, old)
    // A body that broke off is no reason to give up the one that there is.
    if (bytes === 'broken') return cache.records.release(ticket)
    const { status, statusText, redirected, url } = response
    const headers = new Headers(headersToStore(response.headers))
    const head = { status, statusText, redirectedTo: redirected ? url : null, tags: [], ttl: null }

    const stored = describe(visit, reply, { ...head, ...toBodyText(bytes) }, headers)
    return store(visit, ticket, { stored, headers, bytes }, old)
  })
  if (captured.reading) keepAlive(cache.settings, captured.reading, visit.report)
  return captured.response
}

async function freshen(visit: Visit, ticket: Ticket, reply: Reply, old: Opened): Promise<Response> {
  const { cache, request, policy } = visit
  const headers = freshenHeaders(old.headers, reply.response.headers)
  const fresh = { stored: describe(visit, reply, old.stored, headers), headers, bytes: old.bytes }
  const head = { status: old.stored.status, headers, redirected: false }
  cache.counts.revalidated++
  await store(visit, ticket, mayStore(request, head, policy) ? fresh : undefined, old)
  const response = answer(fresh, request, 'fwd=stale; fwd-status=304')
  for (const [name, value] of reply.response.headers) {
    if (name === 'set-cookie') response.headers.append(name, value)
  }
  return response
}

type Content = Pick<
  StoredResponse,
  'status' | 'statusText' | 'redirectedTo' | 'tags' | 'ttl' | 'body' | 'encoding' | 'size'
>

function describe(visit: Visit, reply: Reply, content: Content, headers: Headers): StoredResponse {
  const { cache, place, policy } = visit
  const described = {
    ...content,
    ...place,
    ...variantOf(visit, content.status, headers, audienceOf(visit, headers)),
    headers: [...headers],
    tags: [...new Set([...content.tags, ...policy.tags])],
    requestedAt: reply.requestedAt,
    receivedAt: reply.receivedAt,
    ttl: policy.ttl === undefined ? content.ttl : Math.min(policy.ttl, FOREVER),
  }
  const retention = retentionOf(described, headers, policy, cache.settings.keepStale)
  return { ...described, keepUntil: Date.now() + Math.min(retention, FOREVER) }
}

function store(visit: Visit, ticket: Ticket, fresh?: Opened, old?: Opened): Promise<void> {
  const { cache, context, report } = visit
  const work = async () => {
    const approved = fresh && (await approve(visit, fresh).catch(report))
    await cache.records.replace(ticket, approved || undefined, old)
    cache.records.release(ticket)
  }
  const storing = work()
  keepAlive(cache.settings, storing, report)
  // To the caller this wait is a gap in the body, which must not become a timeout.
  return unlessLate(Math.min(timeoutOf(context.options) / 2, spareTime(context.options)), storing)
}

/** Gives the app its say. */
async function approve(visit: Visit, fresh: Opened): Promise<StoredResponse | undefined> {
  const { shouldStore, tags } = visit.cache.settings
  const { stored } = fresh
  if (!isOwnerKnown(visit, fresh)) return undefined
  if (shouldStore && !(await shouldStore(toResponse(fresh), visit.request))) return undefined
  if (!tags) return stored
  const own = await tags(toResponse(fresh), visit.request)
  return { ...stored, tags: [...new Set([...stored.tags, ...own.map(String)])] }
}

/** Whether the request that left was, in all that keeps responses apart, the one that came in. */
function isOwnerKnown(visit: Visit, { stored, headers }: Opened): boolean {
  const { request, context, knowsToken } = visit
  const { sent = request } = attemptInfoOf(context)
  const isSameUser = keptCredentials(visit)
  if (isSameUser && (!stored.vary || selects(fieldsOf(sent, context), stored))) {
    if (!isForUnknownUser(visit, headers)) return true
    return advise(
      visit,
      detail(
        'a response is for one user, and only its `fetch` or a later middleware knows which; ',
      ) + 'add credentials in `headers`, or set `scope`',
    )
  }
  // A token may be renewed on the way, and a mirror is rightly sent less than its origin.
  if ((knowsToken && !isSameUser) || originOf(sent.url) !== originOf(request.url)) return false
  return advise(
    visit,
    `a later middleware adds credentials${detail(' or a varying header')}; put httpCache() after it`,
  )
}

function advise({ cache, report }: Visit, advice: string): false {
  if (!cache.hasWarned) console.warn(`Tidewell cannot store responses: ${advice}`)
  cache.hasWarned = true
  report(new RequestError('usage', advice))
  return false
}

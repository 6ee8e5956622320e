// A GET or HEAD: look it up, decide, and then serve it, fetch it or both.

import { discardBody } from '../../../http/response/read-body.ts'
import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import { rethrowControlFlow } from '../../../errors/control-flow.ts'
import { createError } from '../../../errors/request-error.ts'
import { detail } from '../../../checks/assert-option.ts'
import { labelOf, onAnyAbort, signalsOf, throwIfAborted } from '../../interception/context.ts'
import { isUnreachable } from '../../interception/outage.ts'
import { isForUnknownUser, lacksCredential } from '../matching/implicit-vary.ts'
import { bypassesCache, decide, isCacheOnly } from '../rules/decide.ts'
import { forward, hasSameTag, type Reply } from './forward.ts'
import { directivesOf } from '../rules/header-syntax.ts'
import { isFailure, keep } from './store-response.ts'
import { credentialsOf, keyOf, resourceOf } from '../matching/keys.ts'
import type { Opened } from '../store/record-format.ts'
import type { Ticket } from '../store/cache-contents.ts'
import { detach, type Refreshes } from './background-revalidation.ts'
import { unlessLate } from '../../../platform/time-limit.ts'
import { spareTime } from './storage-wait.ts'
import { answer, covers, type CacheStatus } from './to-response.ts'
import { scopeOf, type Visit } from '../cache-request.ts'

export async function read(visit: Visit, refreshes: Refreshes): Promise<Response> {
  const { cache, request, context, policy } = visit
  const key = bypassesCache(request, policy) ? undefined : await keyFor(visit)
  if (!key) return refuseNetwork(visit) ?? (await forward(visit)).response
  // A ticket that was issued after a reset would not know of it.
  throwIfAborted(request, context)

  const ticket = cache.records.issue(key, visit.fields, visit.report)
  try {
    const found = await unlessLate(spareTime(context.options), cache.records.find(ticket))
    return await respond(
      visit,
      refreshes,
      ticket,
      found && isUsable(visit, found) ? found : undefined,
    )
  } catch (thrown) {
    cache.records.release(ticket)
    throw thrown
  }
}

async function keyFor(visit: Visit): Promise<string | undefined> {
  const { cache, request, place } = visit
  try {
    const resource = await resourceOf(cache.settings, place.url, request)
    return keyOf(cache.settings, scopeOf(visit), resource, credentialsOf(cache.settings, request))
  } catch (thrown) {
    rethrowControlFlow(thrown)
    visit.report(thrown)
    return undefined
  }
}

function isUsable(visit: Visit, found: Opened): boolean {
  const { request, context } = visit
  if (isForUnknownUser(visit, found.headers) || lacksCredential(visit, found)) return false
  if (found.stored.redirectedTo && request.redirect !== 'follow') return false
  // A retry that was given the same error again would be no retry.
  return covers(found, request) && (context.attempt === 1 || found.stored.status < 400)
}

/** A query that loads again for a new scope asks the server, but may use that scope's own record. */
function decideFor({ request, context, policy }: Visit, old: Opened) {
  const decision = decide(request, old, policy)
  if (decision !== 'fetch' || !attemptInfoOf(context).isRefill) return decision
  const asWritten = { headers: request.headers, cache: context.options.cache ?? 'default' }
  return decide(asWritten, old, policy) === 'fetch' ? 'fetch' : 'fetch-or-serve'
}

/** Whatever takes the ticket from here releases it. */
async function respond(
  visit: Visit,
  refreshes: Refreshes,
  ticket: Ticket,
  old: Opened | undefined,
) {
  const { cache, request } = visit
  const decision = old && decideFor(visit, old)
  if (old && (decision === 'serve' || (decision !== 'fetch' && refreshes.isReload(visit)))) {
    await addTags(visit, ticket, old)
    return serve(visit, ticket, old, 'hit')
  }
  // The next one in the background would be dropped as well, so this request waits for its own.
  const wasLost = !!old && refreshes.forgetLost(visit, ticket, old)
  const mayRefresh =
    decision === 'serve-and-refresh' && request.method === 'GET' && mayUseNetwork(visit)
  if (old && mayRefresh && !wasLost) {
    cache.counts.hits++
    refreshes.start(visit, ticket, old)
    return answer(old, request, 'hit; detail=stale')
  }

  cache.counts.misses++
  const refusal = refuseNetwork(visit)
  if (refusal) {
    cache.records.release(ticket)
    return refusal
  }
  if (request.method === 'HEAD') return head(visit, ticket, old)
  if (old && (decision === 'fetch-or-serve' || mayRefresh))
    return fetchOrServe(visit, refreshes, ticket, old)
  return keep(visit, ticket, await forward(visit, old), old)
}

function serve({ cache, request }: Visit, ticket: Ticket, old: Opened, status: CacheStatus) {
  if (status === 'hit') cache.counts.hits++
  cache.records.release(ticket)
  return answer(old, request, status)
}

function mayUseNetwork({ request, policy }: Visit): boolean {
  return !isCacheOnly(request, policy) && !directivesOf(request.headers).has('only-if-cached')
}

/** The outcome of a miss that may not go to the network. The header asks for a 504 in its place. */
function refuseNetwork(visit: Visit): Response | undefined {
  const { request, policy } = visit
  if (mayUseNetwork(visit)) return undefined
  if (!isCacheOnly(request, policy)) return new Response(null, { status: 504 })
  throw createError(
    labelOf(request),
    'cache-miss',
    `it is not in the cache${detail(', and may not use the network')}`,
  )
}

/** A response carries the tags of every request that it has answered. */
async function addTags({ cache, policy, report }: Visit, { key }: Ticket, { stored }: Opened) {
  if (policy.tags.every((tag) => stored.tags.includes(tag))) return
  const retag = (each: typeof stored) => ({
    ...each,
    tags: [...new Set([...each.tags, ...policy.tags])],
  })
  await cache.records.update(key, (responses) => responses.map(retag)).catch(report)
}

/** It brings no body to store, but may show that the stored one is out of date (RFC 9111, 4.3.5). */
async function head(visit: Visit, ticket: Ticket, old: Opened | undefined): Promise<Response> {
  const { records } = visit.cache
  const { response } = await forward(visit)
  if (old && response.ok && !hasSameTag(response.headers, old.headers)) {
    await records.replace(ticket, undefined, old)
  }
  records.release(ticket)
  return response
}

/** Serves `old` if the network fails, or under `network-first` if it is slow. */
async function fetchOrServe(visit: Visit, refreshes: Refreshes, ticket: Ticket, old: Opened) {
  const { request, context, policy } = visit
  const detached = detach(visit, old)
  const unlink = onAnyAbort(signalsOf(request, context), detached.abort)
  let reply: Reply | undefined
  try {
    const patience = policy.strategy === 'network-first' ? policy.networkTimeout : Infinity
    reply = await unlessLate(patience, detached.reply)
  } catch (thrown) {
    if (!isUnreachable(thrown)) throw thrown
    return serve(visit, ticket, old, 'fwd=stale; detail=fallback')
  }
  if (!reply) {
    unlink()
    refreshes.start(visit, ticket, old, detached)
    return answer(old, request, 'fwd=stale; detail=fallback')
  }
  if (!isFailure(reply.response.status)) return keep(visit, ticket, reply, old)
  discardBody(reply.response)
  return serve(visit, ticket, old, 'fwd=stale; detail=fallback')
}

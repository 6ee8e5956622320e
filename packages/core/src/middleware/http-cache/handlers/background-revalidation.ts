// Revalidates a response that was served stale, and tells the app and its queries if it has changed.

import type { ClientBridge } from '../../../epoch/client-bridge.ts'
import type { Epoch } from '../../../epoch/epoch.ts'
import { abortedError } from '../../../errors/request-error.ts'
import { timeoutOf } from '../../../http/response/limits.ts'
import { discardBody, readBytes } from '../../../http/response/read-body.ts'
import { statusError } from '../../../http/response/status-error.ts'
import { Lease } from '../../../platform/lease.ts'
import { notifySafely } from '../../../platform/notify-safely.ts'
import { Attempt } from '../../../retry/attempt.ts'
import { labelOf } from '../../interception/context.ts'
import { copyResponse } from '../../interception/copy-response.ts'
import type { CacheRequest, CacheTransaction } from '../cache-request.ts'
import { isServerFailure } from '../rules/storable.ts'
import { isOutdated } from '../store/cache-contents.ts'
import type { CachedResponse } from '../store/record-format.ts'
import { forward, type NetworkResult } from './forward.ts'
import { storeResponse } from './store-response.ts'

/** A request that goes on after its caller has been answered or has left. */
interface DetachedRequest {
  readonly networkResult: Promise<NetworkResult>
  readonly attempt: Attempt
  readonly abort: (reason?: unknown) => void
}

export function forwardDetached(
  cacheRequest: CacheRequest,
  cached: CachedResponse,
): DetachedRequest {
  const attempt = new Attempt(labelOf(cacheRequest.request), cacheRequest.middlewareContext.attempt)
  const abort = (reason?: unknown) => attempt.abort(abortedError(attempt.label, reason))
  return { networkResult: forward(cacheRequest, cached, attempt), attempt, abort }
}

/** Stops watching a client that got the stale body. If `hasChanged`, it first reloads its queries. */
type NotifyClient = (hasChanged?: unknown) => Promise<void>

interface Revalidation {
  /** The clients that were served the stale body, each by the epoch that it was in. */
  readonly staleClients: Map<Epoch | undefined, NotifyClient>
  readonly endTransaction: () => void
  readonly lease: Lease
}

/** Runs at most one revalidation for each stored response. */
export interface BackgroundRevalidations {
  /**
   * A reload must start no revalidation, or a body that always changes would cause an endless loop.
   */
  isReload(cacheRequest: CacheRequest): boolean | undefined
  /** Forgets a revalidation of `cached` that the platform dropped. Returns whether it found one. */
  forgetDropped(transaction: CacheTransaction, cached: CachedResponse): boolean
  /** Revalidates `cached`, unless that is under way. `sent` is a request that has left already. */
  start(transaction: CacheTransaction, cached: CachedResponse, sent?: DetachedRequest): void
}

export function createBackgroundRevalidations(): BackgroundRevalidations {
  const revalidations = new Map<string, Revalidation>()
  /** The URLs whose queries each client is reloading, to pick up what has just been stored. */
  const reloading = new WeakMap<ClientBridge, string[]>()

  const watchClient = (
    clientBridge: ClientBridge,
    { resourceUrl: { url }, attemptInfo: { epoch, href = url }, report }: CacheRequest,
  ): NotifyClient => {
    // Data that the app sets from now on is newer than the revalidated response, and must stay.
    const edited = new Set<string>()
    const stopListening = clientBridge.events.on(
      ({ type, signature }) => type === 'set' && edited.add(signature),
    )
    return async (hasChanged) => {
      if (hasChanged) {
        const urls = reloading.get(clientBridge) ?? []
        reloading.set(clientBridge, urls)
        urls.push(url)
        await clientBridge
          .reload(href, (signature) => !epoch?.isOver && !edited.has(signature))
          .catch(report)
        urls.splice(urls.indexOf(url), 1)
      }
      stopListening()
    }
  }

  return {
    isReload: ({ clientBridge, resourceUrl }) =>
      clientBridge && reloading.get(clientBridge)?.includes(resourceUrl.url),

    forgetDropped({ key }, cached) {
      const id = key + cached.stored.selector
      const running = revalidations.get(id)
      if (!running?.lease.isLost) return false
      running.endTransaction()
      for (const notify of running.staleClients.values()) void notify()
      return revalidations.delete(id)
    },

    start(transaction, cached, sent) {
      const {
        settings,
        key,
        request,
        attemptInfo: { epoch },
        clientBridge,
        keepAlive,
        endTransaction,
      } = transaction
      const id = key + cached.stored.selector
      const running = revalidations.get(id)
      const staleClients = running?.staleClients ?? new Map<Epoch | undefined, NotifyClient>()
      if (clientBridge && !staleClients.has(epoch))
        staleClients.set(epoch, watchClient(clientBridge, transaction))
      if (running) {
        sent?.abort()
        return endTransaction()
      }

      const lease = new Lease()
      revalidations.set(id, { staleClients, endTransaction, lease })
      const announce = async (changed: Response | undefined) => {
        lease.end()
        if (revalidations.get(id)?.lease === lease) revalidations.delete(id)
        const reloads = [...staleClients.values()].map((notify) => notify(changed))
        // Queries load whatever is newest. `onUpdate` gets this very response, so it must still hold.
        if (changed && !epoch?.isOver && !isOutdated(transaction, cached.stored))
          notifySafely(settings.onUpdate, changed, request)
        await Promise.all(reloads)
      }
      keepAlive(revalidate(transaction, cached, sent).then(announce))
    },
  }
}

/** Stores what the network answers. Resolves to the new response if it differs from `cached`. */
async function revalidate(
  transaction: CacheTransaction,
  cached: CachedResponse,
  { networkResult, attempt, abort } = forwardDetached(transaction, cached),
): Promise<Response | undefined> {
  const {
    settings,
    middlewareContext,
    attemptInfo: { epoch },
    report,
    endTransaction,
  } = transaction
  // This does not use `epoch.signal`, which on Cloudflare Workers would belong to one incoming
  // request.
  const stopListening = epoch?.onEnd(() => abort())
  if (epoch?.isOver) abort()
  let result: NetworkResult | undefined
  try {
    const received = await networkResult
    if (isServerFailure(received.response.status)) {
      discardBody(received.response)
      throw statusError(labelOf(transaction.request), received.response)
    }
    result = received
    const response = await storeResponse(transaction, result, cached)
    if (result.confirmed) return undefined
    const limits = {
      chunkTimeout: timeoutOf(middlewareContext.options),
      maxBytes: settings.maxBodyBytes,
    }
    const bytes = await readBytes(response, attempt.branch(), limits)
    const isSame =
      response.status === cached.stored.status &&
      bytes.length === cached.bytes.length &&
      bytes.every((byte, index) => byte === cached.bytes[index])
    return isSame || attempt.error ? undefined : copyResponse(response, bytes.length ? bytes : null)
  } catch (thrown) {
    // Once there is a result, `storeResponse` ends the transaction.
    if (!result) endTransaction()
    if (!attempt.error) report(thrown)
    return undefined
  } finally {
    stopListening?.()
  }
}

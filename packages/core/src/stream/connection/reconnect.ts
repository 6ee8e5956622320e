import { mergeDefined } from '../../options/merge-options.ts'
import { backoffDelay } from '../../options/retry-policy.ts'
import type { AnyStreamOptions, ReconnectOptions } from '../options.ts'
import type { Format } from '../parsing/framer.ts'
import type { PreparedStream } from '../resolve/prepare-stream.ts'

/**
 * How a stream reconnects, or `undefined` if it must not. `format` is that of the last response;
 * before there is one, a GET is taken for an event stream unless its options say otherwise.
 */
export function reconnectPolicy(
  request: PreparedStream,
  { reconnect, format: asked = 'auto' }: AnyStreamOptions,
  format: Format | undefined,
): ReconnectOptions | undefined {
  const isEventStream = format ? format === 'sse' : asked === 'auto' || asked === 'sse'
  const http = 'fetcher' in request ? undefined : request
  const own = reconnect ?? (http?.method === 'GET' && isEventStream)
  if (!own) return undefined
  const inherited = {
    ...(request.options.retry as ReconnectOptions),
    limit: Infinity,
    when: undefined,
    onRetry: undefined,
  }
  const policy: ReconnectOptions = mergeDefined<ReconnectOptions, ReconnectOptions>(
    inherited,
    typeof own === 'object' ? own : { limit: own === true ? undefined : own },
  )
  return http?.body?.kind === 'stream' && !policy.request ? undefined : policy
}

/** The wait before reconnecting. A server's `retry:` is the first wait, and backoff grows from it. */
export function reconnectDelay(
  policy: ReconnectOptions,
  failures: number,
  serverRetry: number | undefined,
): number {
  if (serverRetry === undefined) return backoffDelay(policy, failures)
  if (failures === 1) return serverRetry
  // With `retry: 0`, a server that is down would otherwise be called in a tight loop.
  const delay = serverRetry || policy.delay
  return Math.max(serverRetry, backoffDelay({ ...policy, delay }, failures))
}

/**
 * The options that `reconnect.request` builds on: the stream's own, less those of its first
 * request.
 */
export function withoutFirstRequest(options: AnyStreamOptions): AnyStreamOptions {
  return { ...options, method: 'GET', params: undefined, query: undefined, body: undefined }
}

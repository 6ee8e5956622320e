import { assertOption } from '../../checks/assert-option.ts'
import { transportOf, type ClientConfig } from '../../client/transport.ts'
import { mergeDefined } from '../../options/merge-options.ts'
import { expandUrl } from '../../options/request-options.ts'
import { backoffDelay } from '../../options/retry-policy.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { AnyStreamOptions, ReconnectOptions, StreamOptions, StreamState } from '../options.ts'
import type { Format } from '../parsing/framer.ts'
import { applyOverrides } from '../resolve/apply-overrides.ts'
import type { PreparedStream } from '../resolve/prepare-stream.ts'

/**
 * What a connection asks of whoever reads it. It asks at each use, so it sees the latest callbacks.
 */
export interface ReaderContext {
  options(): AnyStreamOptions
  state(): StreamState
}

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

/** The request that `reconnect.request` asks for, or `undefined` if that function gives up. */
export function resumeRequest(
  client: ClientConfig,
  policy: ReconnectOptions,
  context: ReaderContext,
): PreparedRequest | undefined {
  const next = policy.request?.({ ...context.state(), status: 'reconnecting' })
  if (!next) return undefined
  assertOption(!(next instanceof Promise), 'reconnect.request', 'synchronous')
  // It builds on the stream's options, less those of the first request.
  const base = {
    ...context.options(),
    method: 'GET',
    params: undefined,
    query: undefined,
    body: undefined,
  }
  return withUsageErrors(expandUrl(next), (own) =>
    transportOf(client).prepareRequest(
      client.defaults,
      applyOverrides(client, base, own) as StreamOptions,
    ),
  )
}

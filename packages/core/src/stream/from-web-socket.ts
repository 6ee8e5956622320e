import { digest } from '../data/digest.ts'
import { createError, messageOf, toRequestError } from '../errors/request-error.ts'
import type { Key } from '../options/identity.ts'
import { onAbort } from '../platform/listen.ts'
import type { StreamFetcher } from './options.ts'

/** The members of a WebSocket that are used here. The `ws` package's class has them too. */
interface Socket {
  binaryType: string
  addEventListener(type: any, listener: (event: any) => void): void
  close(code?: number): void
}

export interface WebSocketOptions<Own extends Socket = WebSocket> {
  /** The subprotocols to offer. */
  protocols?: string | readonly string[] | undefined
  /** Called for each connection once it is open: the place to log in or to subscribe. */
  onOpen?: ((socket: Own) => unknown) | undefined
  /**
   * The class to connect with.
   * @default the global `WebSocket` at the time of the connection
   */
  WebSocket?: (new (url: string, protocols?: any) => Own) | undefined
}

const NORMAL_CLOSURE = 1000

/** The fetchers that `fromWebSocket` has made, for which `liveFeed` refuses `since`. */
export const socketFetchers = /* @__PURE__ */ new WeakSet<object>()

/**
 * The options of a stream that reads a WebSocket. Text is parsed as SSE data is, and a binary
 * message is an `ArrayBuffer`. Close code 1000 is `done`; after any other, it connects again.
 *
 * @example
 * createStream(client, { ...fromWebSocket('wss://example.com/prices'), collect: toList() })
 */
export function fromWebSocket<Event = any, Own extends Socket = WebSocket>(
  url: string | URL,
  options: WebSocketOptions<Own> = {},
): { key: Key; fetcher: StreamFetcher<Event>; parse: 'auto'; reconnect: true } {
  const href = String(url)
  const address = href.replace(/[?#].*/s, '').replace(/\/\/[^/]*@/, '//')
  const fetcher: StreamFetcher<Event> = ({ signal }) => {
    const label = `WebSocket ${address}`
    return listenTo(createSocket(url, options, label), options, label, signal)
  }
  socketFetchers.add(fetcher)
  // The key has only a digest of the query and the protocols. They often carry a token, and keys
  // are shown in events and devtools.
  const key = [
    'websocket',
    address,
    digest(JSON.stringify([href, [options.protocols ?? []].flat()])),
  ]
  return { key, fetcher, parse: 'auto', reconnect: true }
}

function createSocket<Own extends Socket>(
  url: string | URL,
  {
    WebSocket: Class = globalThis.WebSocket as never,
    protocols,
    onOpen,
    ...rest
  }: WebSocketOptions<Own>,
  label: string,
): Own {
  const usageError = (reason: string, cause?: unknown) =>
    createError(label, 'usage', reason, { cause })
  if (!url) throw usageError('fromWebSocket() must be given a URL')
  for (const name in rest)
    throw usageError(`\`${name}\` goes beside ...fromWebSocket(), and not in it`)
  if (onOpen && typeof onOpen !== 'function') throw usageError('`onOpen` must be a function')
  if (!Class) throw usageError('there is no global WebSocket; pass one as the `WebSocket` option')
  try {
    return new Class(String(url), protocols)
  } catch (cause) {
    const reason = messageOf(cause).replaceAll(String(url), 'the URL')
    throw usageError(`the URL or \`protocols\` were refused: ${reason}`, cause)
  }
}

/** Resolves to a socket's messages once it is open. */
function listenTo<Own extends Socket>(
  socket: Own,
  { onOpen }: WebSocketOptions<Own>,
  label: string,
  signal: AbortSignal,
): Promise<AsyncIterable<any>> {
  let unread: unknown[] = []
  let ending: { error?: unknown } | undefined
  let wake: (() => void) | undefined

  // This is a generator because a `ReadableStream` throws its unread messages away when it fails.
  async function* messages() {
    while (unread.length || !ending) {
      if (!unread.length) await new Promise<void>((resolve) => (wake = resolve))
      const batch = unread
      unread = []
      yield* batch
    }
    if (ending.error) throw ending.error
  }

  return new Promise((resolve, reject) => {
    const end = (error?: unknown) => {
      ending ??= { error }
      if (error) reject(error)
      else resolve(messages())
      wake?.()
    }
    socket.binaryType = 'arraybuffer'
    socket.addEventListener('open', () => {
      if (ending) return
      const callOnOpen = async () => onOpen?.(socket)
      callOnOpen().catch((thrown: unknown) => end(toRequestError(thrown, label)))
      resolve(messages())
    })
    socket.addEventListener('message', ({ data }: MessageEvent) => {
      if (!ending) unread.push(data)
      wake?.()
    })
    // Some sockets send no `close` after an `error`. Those that do send it in the same task.
    socket.addEventListener('error', ({ error: cause }: ErrorEvent) =>
      setTimeout(() => end(createError(label, 'network', 'the connection failed', { cause }))),
    )
    socket.addEventListener('close', ({ code, reason }: CloseEvent) => {
      if (code === NORMAL_CLOSURE) return end()
      const why = `it closed with code ${code}${reason ? `: ${reason}` : ''}`
      end(createError(label, 'network', why, { body: { code, reason } }))
    })
    onAbort(signal, () => {
      end()
      socket.close(NORMAL_CLOSURE)
    })
  })
}

import { onAbort } from '../http/listen.ts'
import type { Middleware } from '../request/options.ts'
import { abortedError } from '../request/request-error.ts'

export type Context = Parameters<Middleware>[2]

/** Names a request in errors: its method and path, never its query. */
export function labelOf({ method, url }: Request): string {
  return `${method} ${new URL(url).pathname}`
}

/**
 * The signals by which a caller gives up. The request's own is not enough: on Node, that of a
 * copied `Request` stops following its original after a garbage collection.
 */
export function signalsOf(request: Request, context: Context): AbortSignal[] {
  return [context.signal, request.signal]
}

/** Calls back with the reason when a signal aborts, or has. Returns the way to stop. */
export function onAnyAbort(
  signals: readonly AbortSignal[],
  callback: (reason: unknown) => void,
): () => void {
  const stops = signals.map((signal) => onAbort(signal, () => callback(signal.reason)))
  return () => {
    for (const stop of stops) stop()
  }
}

/** Waits for work that others may share, for as long as this caller wants it. */
export function unlessAborted<Result>(
  work: Promise<Result>,
  request: Request,
  context: Context,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = onAnyAbort(signalsOf(request, context), (reason) => {
      reject(abortedError(labelOf(request), reason))
      // `work` may never settle.
      queueMicrotask(() => stop())
    })
    work.then(stop, stop)
    work.then(resolve, reject)
  })
}

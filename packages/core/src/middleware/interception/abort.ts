import { abortedError } from '../../errors/request-error.ts'
import { onAbort, stopAll } from '../../platform/listen.ts'
import { labelOf, type MiddlewareContext } from './context.ts'

/**
 * The signals by which a caller can abort. `request.signal` is not enough: on Node, the signal of a
 * copied `Request` stops following its original after a garbage collection.
 */
export function callerSignals(request: Request, context: MiddlewareContext): AbortSignal[] {
  return [context.signal, request.signal]
}

/** Throws if the caller has aborted. */
export function throwIfAborted(request: Request, context: MiddlewareContext): void {
  const aborted = callerSignals(request, context).find((signal) => signal.aborted)
  if (aborted) throw abortedError(labelOf(request), aborted.reason)
}

/**
 * Calls back when a signal aborts, or at once if one has. Returns a function that stops listening.
 */
export function onAnyAbort(
  signals: readonly AbortSignal[],
  callback: (reason: unknown) => void,
): () => void {
  return stopAll(signals.map((signal) => onAbort(signal, () => callback(signal.reason))))
}

/**
 * Waits for `work`, but rejects if this caller aborts. The work goes on, since others may share it.
 */
export function unlessAborted<Result>(
  work: Promise<Result>,
  request: Request,
  context: MiddlewareContext,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const stop = onAnyAbort(callerSignals(request, context), (reason) => {
      reject(abortedError(labelOf(request), reason))
      // Removes the listeners now, since `work` may never settle.
      queueMicrotask(() => stop())
    })
    work.then(stop, stop)
    work.then(resolve, reject)
  })
}

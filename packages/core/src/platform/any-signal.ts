import { onAbort, stopAll } from './listen.ts'

/** Keeps each value from being garbage-collected for as long as its key is alive. */
const retained = new WeakMap<object, unknown>()
let finalizers: FinalizationRegistry<() => void> | undefined

/**
 * `AbortSignal.any`, with a fallback for Safari before 17.4. As with the native one, the source
 * signals hold the result only weakly, and their listeners are removed once it has been collected.
 */
export function anySignal(sources: AbortSignal[]): AbortSignal {
  if (AbortSignal.any) return AbortSignal.any(sources)
  const controller = new AbortController()
  retained.set(controller.signal, [controller, sources])
  if (globalThis.FinalizationRegistry) finalizers ??= new FinalizationRegistry((stop) => stop())
  const stop = forwardAborts(sources, new WeakRef(controller))
  finalizers?.register(controller, stop)
  return controller.signal
}

/** Keeps a signal from `anySignal` working for as long as the response's body can be read. */
export function retainSignal(response: Response, signal: AbortSignal | null | undefined): void {
  if (signal && retained.has(signal)) retained.set(response.body ?? response, signal)
}

/** This is a separate function so that its closures cannot hold the controller strongly. */
function forwardAborts(sources: AbortSignal[], target: WeakRef<AbortController>): () => void {
  return stopAll(
    sources.map((source) => onAbort(source, () => target.deref()?.abort(source.reason))),
  )
}

import { onAbort, stopAll } from './listen.ts'

/** What must not be collected before its key is. */
const retained = new WeakMap<object, unknown>()
let collected: FinalizationRegistry<() => void> | undefined

/**
 * `AbortSignal.any`, which Safari lacks before 17.4. Like the platform's, the fallback is held only
 * weakly by its sources, and stops listening to them once it has been collected.
 */
export function anySignal(sources: AbortSignal[]): AbortSignal {
  if (AbortSignal.any) return AbortSignal.any(sources)
  const controller = new AbortController()
  retained.set(controller.signal, [controller, sources])
  if (globalThis.FinalizationRegistry) collected ??= new FinalizationRegistry((stop) => stop())
  const stop = forwardAborts(sources, new WeakRef(controller))
  collected?.register(controller, stop)
  return controller.signal
}

/** Keeps a signal from `anySignal` working for as long as the response's body can be read. */
export function retainSignal(response: Response, signal: AbortSignal | null | undefined): void {
  if (signal && retained.has(signal)) retained.set(response.body ?? response, signal)
}

/** A function of its own, so that its callbacks cannot hold the controller. */
function forwardAborts(sources: AbortSignal[], target: WeakRef<AbortController>): () => void {
  return stopAll(
    sources.map((source) => onAbort(source, () => target.deref()?.abort(source.reason))),
  )
}

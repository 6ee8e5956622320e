// A middleware that calls a user's function may get requests back from it, through the same
// client. If those were made to wait for the request that is waiting for them, neither would end.

import { isWorkerd } from '../../platform/lease.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import type { MiddlewareContext } from './context.ts'

interface AsyncStorage {
  run<Result>(store: true, work: () => Result): Result
  getStore(): true | undefined
  disable(): void
}

interface Runtime {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => AsyncStorage } }
}

interface Call {
  readonly parent: RequestOptions
  readonly signal: AbortSignal
  /** Whether the code that is running now belongs to this call. */
  readonly isCurrent: () => boolean
}

/** Enough for a request to get from its caller to any middleware, if nothing waits for I/O. */
const MICROTASKS = 100

const running = new Set<Call>()
const callOf = new WeakMap<RequestOptions, Call>()

/** Runs `work` on behalf of a request. Whatever is sent with `signal` is its own, too. */
export async function runNested<Result>(
  parent: MiddlewareContext,
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  const hooks = (globalThis as Runtime).process?.getBuiltinModule?.('node:async_hooks')
  const storage = hooks ? new hooks.AsyncLocalStorage() : storageForOneTask()
  const call = { parent: parent.options, signal, isCurrent: () => !!storage.getStore() }
  running.add(call)
  try {
    return await storage.run(true, work)
  } finally {
    running.delete(call)
    // Workers have the class, but this method throws there.
    if (!isWorkerd()) storage.disable()
  }
}

/** The options of the request on whose behalf this one is sent, if any. Ask before any `await`. */
export function parentRequestOf({ options }: MiddlewareContext): RequestOptions | undefined {
  for (const call of running) {
    if (options.signal === call.signal || call.isCurrent()) callOf.set(options, call)
  }
  const call = callOf.get(options)
  return call && running.has(call) ? call.parent : undefined
}

/** Browsers cannot follow a function across `await`, so there it owns what begins right after it. */
function storageForOneTask(): AsyncStorage {
  let store: true | undefined
  const expire = async () => {
    for (let turn = 0; turn < MICROTASKS; turn++) await Promise.resolve()
    store = undefined
  }
  return {
    run(value, work) {
      store = value
      void expire()
      return work()
    },
    getStore: () => store,
    disable: () => (store = undefined),
  }
}

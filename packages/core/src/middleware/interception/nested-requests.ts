// `bearerAuth` calls the app's `refresh`, which may send requests through the same middleware. Those
// nested requests must not queue behind the parent request that is waiting for them: that is a
// deadlock.

import type { RequestOptions } from '../../options/request-options.ts'
import { isWorkerd } from '../../platform/lease.ts'
import type { MiddlewareContext } from './context.ts'

/**
 * The part of Node's `AsyncLocalStorage` that is used here. The names are written as strings, so
 * that the production build does not take them for internal ones and shorten them.
 */
type AsyncStorage = Record<'run', <Result>(store: true, work: () => Result) => Result> &
  Record<'getStore', () => true | undefined> &
  Record<'disable', () => void>

interface Runtime {
  process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => AsyncStorage } }
}

/** One running call of the app's function. */
interface Call {
  readonly parent: RequestOptions
  readonly signal: AbortSignal
  /** Whether the code that is running now belongs to this call. */
  readonly isCurrent: () => boolean
}

/**
 * Enough for a request to get from its caller to any middleware, if nothing waits for I/O. A browser
 * has no event for the end of the microtask queue, and a timer would let other tasks run first.
 */
const MICROTASKS = 100

const running = new Set<Call>()
/** Remembers a nested request's call, which in a browser can be detected only at first. */
const callOf = new WeakMap<RequestOptions, Call>()

/** Runs `work` for the request `parent`. A request that it sends, or that has `signal`, is nested. */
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
    // Cloudflare Workers have the class, but this method throws there.
    if (!isWorkerd()) storage.disable()
  }
}

/** If this request is nested, the options of its parent request. Call this before any `await`. */
export function parentRequestOf({ options }: MiddlewareContext): RequestOptions | undefined {
  for (const call of running) {
    if (options.signal === call.signal || call.isCurrent()) callOf.set(options, call)
  }
  const call = callOf.get(options)
  return call && running.has(call) ? call.parent : undefined
}

/**
 * Browsers have no async context, so there the requests that begin right after the call count as
 * nested.
 */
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

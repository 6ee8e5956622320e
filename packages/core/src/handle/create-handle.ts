import { atom, type ReadableAtom, type WritableAtom } from 'nanostores'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { callSafely } from '../platform/call-safely.ts'
import { batchListeners } from './batch-listeners.ts'
import { followOptions, type OptionsFollower } from './follow-options.ts'
import type { Draft, HandleKind, Model } from './model.ts'

/** Options, or a nanostores store of them. */
export type Reactive<Options> = Options | ReadableAtom<Options>

/** A nanostores store whose work starts with its first listener and ends with its last. */
export interface Handle<State, Options> extends ReadableAtom<State> {
  /** Replaces the options. */
  setOptions: (options: Reactive<Options>) => void
}

const MODEL = Symbol('model')

/** Drafts new options for a handle. A binding must render with them before it may apply them. */
export function draft<State, Options>(
  handle: Handle<State, Options>,
  options: Options,
): Draft<State> {
  return (handle as typeof handle & { [MODEL]: Model<State, Options> })[MODEL].draft(options)
}

/** Makes a model, and wraps it as a nanostores store. */
export function createHandle<Own extends Model<any, any>, Methods>(
  kind: HandleKind<Own, Methods>,
  client: Client,
  initial: unknown,
): Handle<any, any> & Methods {
  const clientState = clientStateOf(client)
  clientState.batchListeners = batchListeners
  const store = atom<any>() as WritableAtom<any> & Handle<any, any> & { [MODEL]: Own }
  const controller = new HandleController(store, kind, clientState)
  controller.setOptions(initial)
  // Users and nanostores call these without `this`. Bound methods take less memory than closures.
  store.get = controller.get.bind(controller)
  store.listen = controller.listen.bind(controller)
  store.subscribe = controller.subscribe.bind(controller)
  store.off = controller.off.bind(controller)
  store.setOptions = controller.setOptions.bind(controller)
  store[MODEL] = controller.model
  return Object.assign(store, kind.createMethods?.(controller))
}

type Listener = (state: unknown, previous: unknown) => void

/** Runs a model while its atom has listeners, and keeps the atom's value in step with it. */
class HandleController<Own extends Model<unknown, unknown>> {
  readonly model: Own
  readonly #store: WritableAtom<unknown>
  readonly #listenToAtom: (listener: Listener) => () => void
  #follower: OptionsFollower | undefined

  constructor(store: WritableAtom<unknown>, kind: HandleKind<Own>, clientState: ClientState) {
    this.#store = store
    // oxlint-disable-next-line typescript/unbound-method -- An atom's methods are closures.
    this.#listenToAtom = store.listen
    this.model = kind.createModel(clientState, this)
  }

  current(): Own {
    this.#follower?.apply()
    return this.model
  }

  setOptions(options: unknown): void {
    this.#follower?.stop()
    this.#follower = isStore(options) ? followOptions(options, this.model) : undefined
    if (!this.#follower) this.model.draft(options).commit()
    else if (this.#store.lc) this.#follower.start()
  }

  get(): unknown {
    const state = this.current().read()
    // The value goes through `set`, because nanostores' `computed` caches until some atom is set.
    if (!this.#store.lc) this.#store.set(state)
    return state
  }

  listen(listener: Listener): () => void {
    if (!this.#store.lc) {
      this.#follower?.start()
      this.model.start()
      this.#store.set(this.model.read())
    }
    return this.#listenToAtom(callIsolated.bind(listener))
  }

  subscribe(listener: Listener): () => void {
    const unsubscribe = this.#store.listen(listener)
    callSafely(listener, this.get(), undefined)
    return unsubscribe
  }

  /** nanostores calls this when the atom loses its last listener. */
  off(): void {
    this.#follower?.stop()
    this.model.stop()
  }

  publish(): void {
    if (this.#store.lc) this.#store.set(this.model.read())
  }
}

/**
 * Calls the listener that is bound as `this`, and logs its error. The atom would throw that error
 * at whatever changed the state.
 */
function callIsolated(this: Listener, state: unknown, previous: unknown): void {
  // `callSafely` would allocate a list of arguments for every listener on every write.
  try {
    this(state, previous)
  } catch (error) {
    console.error(error)
  }
}

function isStore(options: unknown): options is ReadableAtom<unknown> {
  return typeof (options as Partial<ReadableAtom> | null | undefined)?.listen === 'function'
}

import { atom, type ReadableAtom, type WritableAtom } from 'nanostores'
import { callSafely } from '../platform/call-safely.ts'
import { follow, type Following } from './follow.ts'
import type { Draft, Model } from './model.ts'

/** Options, or a nanostores store of them. */
export type Reactive<Options> = Options | ReadableAtom<Options>

/** A nanostores store whose work starts with its first listener and ends with its last. */
export interface Handle<State, Options> extends ReadableAtom<State> {
  /** Replaces the options. */
  setOptions: (options: Reactive<Options>) => void
}

/** What a handle's own methods work on. */
export interface Driven<Own> {
  /** The model, brought up to date with a store of options. */
  current(): Own
}

const MODEL = Symbol('model')

/** For bindings, which must render with new options before they may apply them. */
export function draft<State, Options>(
  handle: Handle<State, Options>,
  options: Options,
): Draft<State> {
  return (handle as typeof handle & { [MODEL]: Model<State, Options> })[MODEL].draft(options)
}

/**
 * Wraps a model as a store. `createModel` is given the function to call when its state may have
 * changed.
 */
export function createHandle<State, Options, Own extends Model<State, Options>, Methods>(
  initial: Reactive<Options>,
  createModel: (publish: () => void) => Own & Model<State, Options>,
  createMethods: (handle: Driven<Own>) => Methods,
): Handle<State, Options> & Methods {
  const store: WritableAtom<State> = atom<any>()
  const driver = new Driver<State, Options, Own>(store, createModel)
  driver.setOptions(initial)
  // Users and nanostores both call these detached. Bound methods weigh less than closures.
  return Object.assign(
    store,
    {
      get: driver.get.bind(driver),
      listen: driver.listen.bind(driver),
      subscribe: driver.subscribe.bind(driver),
      off: driver.off.bind(driver),
      setOptions: driver.setOptions.bind(driver),
      [MODEL]: driver.model,
    },
    createMethods(driver),
  )
}

type Listener<State> = (state: State, previous: State | undefined) => void

/** Runs a model while its atom has listeners, and keeps the atom's value in step with it. */
class Driver<State, Options, Own extends Model<State, Options>> {
  readonly model: Own
  readonly #store: WritableAtom<State>
  readonly #listenToAtom: (listener: Listener<State>) => () => void
  #following: Following | undefined

  constructor(store: WritableAtom<State>, createModel: (publish: () => void) => Own) {
    this.#store = store
    // oxlint-disable-next-line typescript/unbound-method -- An atom's methods are closures.
    this.#listenToAtom = store.listen
    this.model = createModel(this.#publish.bind(this))
  }

  current(): Own {
    this.#following?.apply()
    return this.model
  }

  setOptions(options: Reactive<Options>): void {
    this.#following?.stop()
    this.#following = isStore(options) ? follow(options, this.model) : undefined
    if (!this.#following) this.model.draft(options as Options).commit()
    else if (this.#store.lc) this.#following.start()
  }

  get(): State {
    const state = this.current().read()
    // `set` and not an assignment, because `computed` caches until some atom is set.
    if (!this.#store.lc) this.#store.set(state)
    return state
  }

  listen(listener: Listener<State>): () => void {
    if (!this.#store.lc) {
      this.#following?.start()
      this.model.start()
      this.#store.set(this.model.read())
    }
    return this.#listenToAtom(callIsolated.bind(listener as Listener<unknown>))
  }

  subscribe(listener: Listener<State>): () => void {
    const unsubscribe = this.#store.listen(listener)
    callSafely(listener, this.get(), undefined)
    return unsubscribe
  }

  /** nanostores calls this when the atom loses its last listener. */
  off(): void {
    this.#following?.stop()
    this.model.stop()
  }

  #publish(): void {
    if (this.#store.lc) this.#store.set(this.model.read())
  }
}

/** The atom would let a listener's error reach whoever changed the state. Bind it to the listener. */
function callIsolated(this: Listener<unknown>, state: unknown, previous: unknown): void {
  // Not `callSafely`, whose list of arguments would be allocated for every listener of every write.
  try {
    this(state, previous)
  } catch (error) {
    console.error(error)
  }
}

function isStore<Options>(options: Reactive<Options>): options is ReadableAtom<Options> {
  return typeof (options as Partial<ReadableAtom> | null | undefined)?.listen === 'function'
}

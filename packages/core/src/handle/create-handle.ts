import { atom, type ReadableAtom, type WritableAtom } from 'nanostores'
import { callSafely } from '../platform/call-safely.ts'
import { followOptions, type OptionsFollower } from './follow-options.ts'
import type { Draft, Model } from './model.ts'

/** Options, or a nanostores store of them. */
export type Reactive<Options> = Options | ReadableAtom<Options>

/** A nanostores store whose work starts with its first listener and ends with its last. */
export interface Handle<State, Options> extends ReadableAtom<State> {
  /** Replaces the options. */
  setOptions: (options: Reactive<Options>) => void
}

/** How a handle's own methods, such as `refetch`, reach its model. */
export interface ModelAccess<Own> {
  /** The model, after applying the latest value of a store of options. */
  current(): Own
}

const MODEL = Symbol('model')

/** Drafts new options for a handle. A binding must render with them before it may apply them. */
export function draft<State, Options>(
  handle: Handle<State, Options>,
  options: Options,
): Draft<State> {
  return (handle as typeof handle & { [MODEL]: Model<State, Options> })[MODEL].draft(options)
}

/**
 * Wraps a model as a nanostores store. The model calls `publish` when its state may have changed.
 */
export function createHandle<State, Options, Own extends Model<State, Options>, Methods>(
  initial: Reactive<Options>,
  createModel: (publish: () => void) => Own & Model<State, Options>,
  createMethods: (handle: ModelAccess<Own>) => Methods,
): Handle<State, Options> & Methods {
  const store: WritableAtom<State> = atom<any>()
  const controller = new HandleController<State, Options, Own>(store, createModel)
  controller.setOptions(initial)
  // Users and nanostores call these without `this`. Bound methods take less memory than closures.
  return Object.assign(
    store,
    {
      get: controller.get.bind(controller),
      listen: controller.listen.bind(controller),
      subscribe: controller.subscribe.bind(controller),
      off: controller.off.bind(controller),
      setOptions: controller.setOptions.bind(controller),
      [MODEL]: controller.model,
    },
    createMethods(controller),
  )
}

type Listener<State> = (state: State, previous: State | undefined) => void

/** Runs a model while its atom has listeners, and keeps the atom's value in step with it. */
class HandleController<State, Options, Own extends Model<State, Options>> {
  readonly model: Own
  readonly #store: WritableAtom<State>
  readonly #listenToAtom: (listener: Listener<State>) => () => void
  #follower: OptionsFollower | undefined

  constructor(store: WritableAtom<State>, createModel: (publish: () => void) => Own) {
    this.#store = store
    // oxlint-disable-next-line typescript/unbound-method -- An atom's methods are closures.
    this.#listenToAtom = store.listen
    this.model = createModel(this.#publish.bind(this))
  }

  current(): Own {
    this.#follower?.apply()
    return this.model
  }

  setOptions(options: Reactive<Options>): void {
    this.#follower?.stop()
    this.#follower = isStore(options) ? followOptions(options, this.model) : undefined
    if (!this.#follower) this.model.draft(options as Options).commit()
    else if (this.#store.lc) this.#follower.start()
  }

  get(): State {
    const state = this.current().read()
    // The value goes through `set`, because nanostores' `computed` caches until some atom is set.
    if (!this.#store.lc) this.#store.set(state)
    return state
  }

  listen(listener: Listener<State>): () => void {
    if (!this.#store.lc) {
      this.#follower?.start()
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
    this.#follower?.stop()
    this.model.stop()
  }

  #publish(): void {
    if (this.#store.lc) this.#store.set(this.model.read())
  }
}

/**
 * Calls the listener that is bound as `this`, and logs its error. The atom would throw that error
 * at whatever changed the state.
 */
function callIsolated(this: Listener<unknown>, state: unknown, previous: unknown): void {
  // `callSafely` would allocate a list of arguments for every listener on every write.
  try {
    this(state, previous)
  } catch (error) {
    console.error(error)
  }
}

function isStore<Options>(options: Reactive<Options>): options is ReadableAtom<Options> {
  return typeof (options as Partial<ReadableAtom> | null | undefined)?.listen === 'function'
}

import { atom, type ReadableAtom, type WritableAtom } from 'nanostores'
import type { Entry } from '../client/entry.ts'
import { isolate } from '../client/isolate.ts'
import type { Source } from '../client/source.ts'

/** Options, or a nanostores store of them. */
export type Reactive<Options> = Options | ReadableAtom<Options>

/** A nanostores store whose work starts with its first listener and ends with its last. */
export interface Handle<State, Options> extends ReadableAtom<State> {
  /** Replaces the options. */
  setOptions: (options: Reactive<Options>) => void
}

/** Gives a new entry, outside the cache, that holds what a server's HTML shows for a request. */
export type Recall = (source: Source, isActive: boolean) => Entry

/** Options that have been checked but not applied. Making and reading one changes nothing. */
export interface Draft<State> {
  /** The state that these options show once they are applied and the handle has a listener. */
  read(): State
  /** The state in a server's HTML. Without this, `read` gives the same everywhere at first. */
  replay?(recall: Recall): State
  commit(): void
}

/** The logic behind one kind of handle. */
export interface Model<State, Options> {
  /** The same object until something changes. */
  read(): State
  draft(options: Options): Draft<State>
  start(): void
  stop(): void
}

const MODEL = Symbol('model')

/** For bindings, which must render with new options before they may apply them. */
export function draft<State, Options>(
  handle: Handle<State, Options>,
  options: Options,
): Draft<State> {
  return (handle as typeof handle & { [MODEL]: Model<State, Options> })[MODEL].draft(options)
}

function isStore<Options>(options: Reactive<Options>): options is ReadableAtom<Options> {
  return typeof (options as Partial<ReadableAtom> | null | undefined)?.listen === 'function'
}

/**
 * Wraps a model as a store. `createModel` is given the function to call when its state may have
 * changed, and `createMethods` one that brings the model up to date with a store of options.
 */
export function createHandle<State, Options, Own extends Model<State, Options>, Methods>(
  initial: Reactive<Options>,
  createModel: (publish: () => void) => Own & Model<State, Options>,
  createMethods: (current: () => Own) => Methods,
): Handle<State, Options> & Methods {
  const store: WritableAtom<State> = atom<any>()
  const listenToAtom = store.listen.bind(store)
  const model = createModel(() => store.lc && store.set(model.read()))
  let following: Following | undefined

  function current(): Own {
    following?.apply()
    return model
  }

  function setOptions(options: Reactive<Options>): void {
    following?.stop()
    following = isStore(options) ? follow(options, model) : undefined
    if (!following) model.draft(options as Options).commit()
    else if (store.lc) following.start()
  }

  function get(): State {
    const state = current().read()
    // `set` and not an assignment, because `computed` caches until some atom is set.
    if (!store.lc) store.set(state)
    return state
  }

  function listen(listener: Listener<State>): () => void {
    if (!store.lc) {
      following?.start()
      model.start()
      store.set(model.read())
    }
    // The atom would let a listener's error reach whoever changed the state.
    return listenToAtom((state, previous) => isolate(listener, state, previous))
  }

  function subscribe(listener: Listener<State>): () => void {
    const unsubscribe = store.listen(listener)
    isolate(listener, get(), undefined)
    return unsubscribe
  }

  /** nanostores calls this when the atom loses its last listener. */
  function off(): void {
    following?.stop()
    model.stop()
  }

  setOptions(initial)
  return Object.assign(
    store,
    { get, listen, subscribe, off, setOptions, [MODEL]: model },
    createMethods(current),
  )
}

type Listener<State> = (state: State, previous: State | undefined) => void

/** Keeps a model in step with a store of options: as they change once started, else on demand. */
interface Following {
  apply(): void
  start(): void
  stop(): void
}

function follow<Options>(store: ReadableAtom<Options>, model: Model<unknown, Options>): Following {
  let applied: { options: Options } | undefined
  let unlisten: (() => void) | undefined

  function apply(): void {
    const options = store.get()
    if (applied && applied.options === options) return
    applied = { options }
    model.draft(options).commit()
  }

  return {
    apply,
    start() {
      unlisten = store.listen(apply)
      apply()
    },
    stop: () => unlisten?.(),
  }
}

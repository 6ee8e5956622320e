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
  const store = atom<any>() as WritableAtom<State> & { lc: number }
  const listeners = new Set<Listener<State>>()
  const model = createModel(() => listeners.size && store.set(model.read()))
  let optionsStore: ReadableAtom<Options> | undefined
  let applied: { options: Options } | undefined
  let stopFollowing: (() => void) | undefined

  function current(): Own {
    if (!optionsStore) return model
    const options = optionsStore.get()
    if (!applied || applied.options !== options) {
      applied = { options }
      model.draft(options).commit()
    }
    return model
  }

  function setOptions(options: Reactive<Options>): void {
    stopFollowing?.()
    applied = stopFollowing = undefined
    optionsStore = isStore(options) ? options : undefined
    if (!isStore(options)) return model.draft(options).commit()
    if (!listeners.size) return
    stopFollowing = options.listen(current)
    current()
  }

  function get(): State {
    const state = current().read()
    // `set` and not an assignment, because `computed` caches until some atom is set.
    if (!listeners.size) store.set(state)
    return state
  }

  // The atom has one listener, which serves the rest: its own list is linear to remove from, and
  // lets a listener's error reach whoever changed the state.
  const listenToAtom = store.listen.bind(store)
  let stopListeningToAtom: (() => void) | undefined
  function notifyAll(state: State, previous: State | undefined): void {
    for (const listener of Array.from(listeners)) {
      if (listeners.has(listener)) isolate(listener, state, previous)
    }
  }

  function listen(callback: Listener<State>): () => void {
    const listener: Listener<State> = (state, previous) => callback(state, previous)
    if (!listeners.size) {
      stopFollowing = optionsStore?.listen(current)
      current().start()
      store.set(model.read())
      stopListeningToAtom = listenToAtom(notifyAll)
    }
    store.lc = listeners.add(listener).size
    return () => {
      if (!listeners.delete(listener)) return
      if (listeners.size) store.lc = listeners.size
      else stopListeningToAtom?.()
    }
  }

  function subscribe(callback: Listener<State>): () => void {
    const unsubscribe = store.listen(callback)
    isolate(callback, get(), undefined)
    return unsubscribe
  }

  /** nanostores calls this when the atom loses its last listener. */
  function off(): void {
    listeners.clear()
    stopFollowing?.()
    stopFollowing = undefined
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

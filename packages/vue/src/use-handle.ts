import { draft, type Draft, type Handle } from '@tidewell/core/internal'
import {
  computed,
  getCurrentInstance,
  inject,
  onActivated,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  toValue,
  watch,
  type Ref,
} from 'vue'
import { isParked } from './keep-alive.ts'

export interface Binding<State> {
  readonly state: Readonly<Ref<State>>
  /** Applies the options as they are now, without waiting for Vue's next flush. */
  readonly refresh: () => void
}

/** Binds a handle to the current effect scope, and follows a ref or getter of its options. */
export function useHandle<State>(handle: Handle<State, any>, options: unknown): Binding<State> {
  const instance = getCurrentInstance()
  const state = shallowRef(handle.get())
  const activations = shallowRef(0)
  let phase: 'new' | 'live' | 'disposed' = 'new'
  let unsubscribe: (() => void) | undefined

  // Drafting reads all of the options, so a change inside a reactive object is seen too.
  const draftOptions = () =>
    phase === 'new' || (phase === 'live' && !isParked(instance))
      ? draft(handle, toValue(options))
      : undefined
  const apply = (next: Draft<State> | undefined) => {
    next?.commit()
    state.value = handle.get()
  }
  const start = () => {
    unsubscribe ??= handle.subscribe((next) => (state.value = next as State))
  }
  const stop = () => {
    unsubscribe?.()
    unsubscribe = undefined
  }
  const binding = { state: computed(() => state.value), refresh: () => apply(draftOptions()) }

  // A server's render starts nothing, and has no unmounting to stop it.
  if (inject(ssrContextKey, null)) {
    binding.refresh()
    return binding
  }

  // While parked it depends on `activations` alone, which makes it read the options on return.
  watch(
    () => ({ activation: activations.value, next: draftOptions() }),
    ({ next }) => apply(next),
    { immediate: true },
  )
  phase = 'live'
  onScopeDispose(() => {
    phase = 'disposed'
    stop()
  }, true)

  // While a server's HTML is being hydrated, the state must stay as the server had it.
  if (instance?.vnode.el) onMounted(start)
  else start()

  if (instance) {
    onDeactivated(stop)
    onActivated(() => {
      if (unsubscribe) return
      // The options may have moved on while it was parked, and the old ones must not be fetched.
      binding.refresh()
      activations.value++
      start()
    })
  }
  return binding
}

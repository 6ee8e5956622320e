import { draft, type Draft, type Handle } from '@tidewell/core/internal'
import {
  computed,
  inject,
  onActivated,
  onBeforeUpdate,
  onDeactivated,
  onMounted,
  onScopeDispose,
  shallowRef,
  ssrContextKey,
  triggerRef,
  watch,
  type Ref,
} from 'vue'
import { isParked } from './keep-alive.ts'
import { currentOwner } from './owner.ts'
import { readOptions } from './read-options.ts'

export interface Binding<State> {
  readonly state: Readonly<Ref<State>>
  /** Applies the options as they are now, without waiting for Vue's next flush. */
  readonly refresh: () => void
}

/** Binds a handle to the current effect scope, and follows a ref or getter of its options. */
export function useHandle<State>(handle: Handle<State, any>, options: unknown): Binding<State> {
  const draftOptions = () => draft(handle, readOptions(options))
  // A server's render starts nothing, and has no unmounting to stop it.
  if (inject(ssrContextKey, null)) {
    return { state: computed(() => draftOptions().read()), refresh: () => draftOptions().commit() }
  }

  const owner = currentOwner()
  /** Parked or disposed of: it neither works nor looks at its options. */
  const isResting = shallowRef(isParked(owner))
  const next = computed<Draft<State>>((last) =>
    (isResting.value || isParked(owner)) && last ? last : draftOptions(),
  )
  const refresh = () => next.value.commit()
  refresh()
  // After a getter has thrown, Vue reports that and passes nothing.
  watch(next, (changed?: Draft<State>) => changed?.commit())

  const published = shallowRef(next.value.read())
  // Read from the draft, so that it follows the options at once and not at the next flush.
  const state = computed(() => {
    const last = published.value
    return isResting.value ? last : next.value.read()
  })

  let unsubscribe: (() => void) | undefined
  function start(): void {
    if (unsubscribe || isParked(owner)) return
    isResting.value = false
    // The options may have moved on while it was parked, and the old ones must not be fetched.
    refresh()
    unsubscribe = handle.subscribe((latest) => {
      published.value = latest as State
      triggerRef(published)
    })
  }
  function stop(): void {
    unsubscribe?.()
    unsubscribe = undefined
    isResting.value = true
  }

  onScopeDispose(stop, true)
  if (owner) {
    onDeactivated(stop)
    onActivated(start)
    // A page that returns renders with its new props before `onActivated` is called.
    onBeforeUpdate(start)
  }
  // While a server's HTML is being hydrated, the state must stay as the server had it.
  if (owner?.vnode.el && !owner.isMounted) onMounted(start)
  else start()

  return { state, refresh }
}

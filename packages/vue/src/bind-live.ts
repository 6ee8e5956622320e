import type { Client, Handle } from '@tidewell/core'
import type { Draft } from '@tidewell/core/internal'
import {
  computed,
  effectScope,
  getCurrentInstance,
  onActivated,
  onBeforeUpdate,
  onDeactivated,
  onMounted,
  onScopeDispose,
  onServerPrefetch,
  shallowRef,
  triggerRef,
  watch,
} from 'vue'
import { recallFor } from './bind-on-server.ts'
import type { Binding } from './binding.ts'
import { epochRef } from './epoch-ref.ts'
import { isParked } from './keep-alive.ts'
import { currentOwner } from './owner.ts'

/** Subscribes to a handle for as long as the current effect scope is active. */
export function bindLive<State>(
  client: Client,
  handle: Handle<State, any>,
  toDraft: (isResting: () => boolean) => Draft<State>,
): Binding<State> {
  const instance = getCurrentInstance()
  const owner = currentOwner()
  /** Parked or disposed of: it neither works nor looks at its options. */
  const isResting = shallowRef(isParked(owner))
  /** Before its first render, only a component that takes over a server's HTML has an element. */
  const isHydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted)

  const isAway = () => isResting.value || isParked(owner)
  const next = computed<Draft<State>>((last) => (isAway() && last ? last : toDraft(isAway)))
  const refresh = () => next.value.commit()
  refresh()
  // After a getter has thrown, Vue reports that and passes nothing.
  watch(next, (changed?: Draft<State>) => changed?.commit())

  const published = shallowRef(next.value.read())
  const epoch = epochRef(client)
  let publishedIn = epoch.value
  // Read from the draft, so that it follows the options at once and not at the next flush.
  const state = computed(() => {
    const last = published.value
    const isCurrent = publishedIn === epoch.value
    // At rest it keeps what it had, unless that was the last user's.
    if (isResting.value) return isCurrent ? last : handle.get()
    const draft = next.value
    return isHydrating.value && draft.replay ? draft.replay(recallFor(client, false)) : draft.read()
  })

  let unsubscribe: (() => void) | undefined
  let isDisposed = false
  function start(): void {
    if (unsubscribe || isDisposed || isParked(owner)) return
    isResting.value = isHydrating.value = false
    // The options may have moved on while it was parked, and the old ones must not be fetched.
    refresh()
    unsubscribe = handle.subscribe((latest) => {
      published.value = latest as State
      triggerRef(published)
    })
  }
  function stop(): void {
    if (unsubscribe) publishedIn = epoch.value
    unsubscribe?.()
    unsubscribe = undefined
    isResting.value = true
  }

  async function settle(isLoading: (state: State) => boolean): Promise<void> {
    const isOver = () => isResting.value || !isLoading(state.value)
    if (isOver()) return
    // Even in a hydration: the server had data here, and it did not come with the page.
    start()
    if (isOver()) return
    // In a scope of its own, so that the end of the caller's does not leave it waiting for ever.
    await new Promise((resolve) =>
      effectScope(true).run(() => watch(isOver, resolve, { once: true })),
    )
  }

  onScopeDispose(() => {
    isDisposed = true
    stop()
  }, true)
  if (owner) {
    onDeactivated(stop)
    onActivated(start)
    // A page that returns renders with its new props before `onActivated` is called.
    onBeforeUpdate(start)
  }
  // The hook that the server registers changes what `useId` gives, so the browser needs it too.
  if (instance) onServerPrefetch(() => {})
  if (isHydrating.value) onMounted(start)
  else start()

  return { state, refresh, settle }
}

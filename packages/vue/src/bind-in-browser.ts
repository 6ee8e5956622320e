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
import { serverEntryReaderOf } from './bind-on-server.ts'
import type { BoundHandle } from './bound-handle.ts'
import { epochRef } from './epoch-ref.ts'
import { isDeactivated } from './keep-alive.ts'
import { currentOwner } from './owner.ts'

/** Subscribes to a handle for as long as the current effect scope is active. */
export function bindInBrowser<State>(
  client: Client,
  handle: Handle<State, any>,
  toDraft: (isInactive: () => boolean) => Draft<State>,
): BoundHandle<State> {
  const instance = getCurrentInstance()
  const owner = currentOwner()
  /** True while the component is deactivated or disposed of. The options are not read then. */
  const isInactive = shallowRef(isDeactivated(owner))
  /** Before the first render, a component has an element only if it is hydrating. */
  const isHydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted)

  // `isInactive` is set by `onDeactivated`, which Vue calls only after the watchers have run.
  const isInactiveNow = () => isInactive.value || isDeactivated(owner)
  const next = computed<Draft<State>>((last) =>
    isInactiveNow() && last ? last : toDraft(isInactiveNow),
  )
  const commit = () => next.value.commit()
  commit()
  // If the options getter throws, Vue reports the error and passes `undefined`.
  watch(next, (changed?: Draft<State>) => changed?.commit())

  const published = shallowRef(next.value.read())
  const epoch = epochRef(client)
  let publishedIn = epoch.value
  // The state is read from the draft, so that it follows the options before Vue's next flush.
  const state = computed(() => {
    const last = published.value
    const isCurrent = publishedIn === epoch.value
    // An inactive component keeps its last state, unless that belongs to the previous user.
    if (isInactive.value) return isCurrent ? last : handle.get()
    const draft = next.value
    return isHydrating.value && draft.readServerState
      ? draft.readServerState(serverEntryReaderOf(client, false))
      : draft.read()
  })

  let unsubscribe: (() => void) | undefined
  let isDisposed = false
  function start(): void {
    if (unsubscribe || isDisposed || isDeactivated(owner)) return
    isInactive.value = isHydrating.value = false
    // The options may have changed during deactivation, and the old ones must not be fetched.
    commit()
    unsubscribe = handle.subscribe((latest) => {
      published.value = latest as State
      triggerRef(published)
    })
  }
  function stop(): void {
    if (unsubscribe) publishedIn = epoch.value
    unsubscribe?.()
    unsubscribe = undefined
    isInactive.value = true
  }

  async function waitWhile(isLoading: (state: State) => boolean): Promise<void> {
    const isDone = () => isInactive.value || !isLoading(state.value)
    if (isDone()) return
    // Starts even during hydration, because the server's data did not come with the page.
    start()
    if (isDone()) return
    // The watcher gets a detached scope. In the caller's scope it would stop when that scope ends,
    // and the promise would never resolve.
    await new Promise((resolve) =>
      effectScope(true).run(() => watch(isDone, resolve, { once: true })),
    )
  }

  onScopeDispose(() => {
    isDisposed = true
    stop()
  }, true)
  if (owner) {
    onDeactivated(stop)
    onActivated(start)
    // A reactivated component renders with its new props before `onActivated` is called.
    onBeforeUpdate(start)
  }
  // Registering `onServerPrefetch` changes what `useId` returns. The server registers it, so the
  // browser must too.
  if (instance) onServerPrefetch(() => {})
  if (isHydrating.value) onMounted(start)
  else start()

  return { state, commit, waitWhile }
}

import { KeepAlive, type ComponentInternalInstance } from 'vue'

/** The bit of `shapeFlag` that `<KeepAlive>` sets on the components that it keeps. */
const SHOULD_KEEP_ALIVE = 256

/**
 * Whether a `<KeepAlive>` above this component has deactivated it.
 *
 * `onDeactivated` is called only after the watchers of that update have run. By then an options
 * getter would have seen the next page's route, and fetched data that nobody wants.
 */
export function isDeactivated(instance: ComponentInternalInstance | null): boolean {
  for (let child = instance; child?.parent; child = child.parent) {
    if (
      child.parent.type !== (KeepAlive as unknown) ||
      !(child.vnode.shapeFlag & SHOULD_KEEP_ALIVE)
    )
      continue
    const { subTree } = child.parent
    const { activeBranch = subTree, pendingBranch } = subTree.suspense ?? {}
    if (activeBranch?.component !== child && pendingBranch?.component !== child) return true
  }
  return false
}

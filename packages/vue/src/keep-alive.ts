import { KeepAlive, type ComponentInternalInstance } from 'vue'

/** The bit of `shapeFlag` that `<KeepAlive>` sets on the components that it keeps. */
const KEPT = 256

/**
 * Whether a `<KeepAlive>` above this component has put it away.
 *
 * `onDeactivated` says so only after the watchers of that update have run, and by then an options
 * getter has seen the next page's route and asked for data that nobody wants.
 */
export function isParked(instance: ComponentInternalInstance | null): boolean {
  for (let child = instance; child?.parent; child = child.parent) {
    if (child.parent.type !== (KeepAlive as unknown) || !(child.vnode.shapeFlag & KEPT)) continue
    const { subTree } = child.parent
    const { activeBranch = subTree, pendingBranch } = subTree.suspense ?? {}
    if (activeBranch?.component !== child && pendingBranch?.component !== child) return true
  }
  return false
}

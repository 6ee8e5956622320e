import { getCurrentInstance, getCurrentScope, type ComponentInternalInstance } from 'vue'

interface NestedScope {
  readonly parent?: NestedScope | undefined
}

/**
 * The component that owns the current effect scope, if any. A Pinia store has a detached scope, so
 * it is not owned by the component that happened to use it first.
 */
export function currentOwner(): ComponentInternalInstance | null {
  const instance: (ComponentInternalInstance & { scope?: unknown }) | null = getCurrentInstance()
  for (let scope = getCurrentScope() as NestedScope | undefined; scope; scope = scope.parent) {
    if (scope === instance?.scope) return instance
  }
  return null
}

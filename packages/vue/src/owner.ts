import { getCurrentInstance, getCurrentScope, type ComponentInternalInstance } from 'vue'

interface Scope {
  readonly parent?: Scope | undefined
}

/**
 * The component whose life the current effect scope shares, if any. A store has a detached scope,
 * and so owes nothing to the component that happened to use it first.
 */
export function currentOwner(): ComponentInternalInstance | null {
  const instance: (ComponentInternalInstance & { scope?: unknown }) | null = getCurrentInstance()
  for (let scope = getCurrentScope() as Scope | undefined; scope; scope = scope.parent) {
    if (scope === instance?.scope) return instance
  }
  return null
}

import type { Store } from '../client/store.ts'

/** While a client repeats another tab's reset: when that was, in milliseconds since 1970. */
export const relayedResets = /* @__PURE__ */ new WeakMap<Store, number>()

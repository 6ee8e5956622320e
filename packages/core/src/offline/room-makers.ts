import type { ClientState } from '../client/client-state.ts'

/** Evicts cached entries after the write of `key` failed for `cause`. Resolves to whether `retry` worked. */
export type MakeRoom = (
  key: string,
  retry: () => Promise<unknown>,
  cause: unknown,
) => Promise<boolean>

/** `persist` offers its records here, since a durable write is worth more than any of them. */
export const roomMakers = /* @__PURE__ */ new WeakMap<ClientState, MakeRoom>()

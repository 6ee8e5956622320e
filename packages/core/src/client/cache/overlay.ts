/** Returns new data made from the old, or `undefined` for no change. */
export type Update = (data: any) => unknown

/** The optimistic patches that are shown over an entry's data until their writes settle. */
export interface Overlay {
  /** Whether the patches blocked a fetch or newer data, so that a refetch must follow them. */
  missedFetch: boolean
  /** The data without the patches. */
  confirmed(): unknown
  /** Takes new confirmed data, and the update that made it if any. Returns the patched data. */
  rebase(data: unknown, update?: Update): unknown
}

/** The fields of an entry that patches involve. */
interface Patchable {
  readonly data: unknown
  readonly overlay?: Overlay | undefined
}

/** An entry's data without its optimistic patches. */
export function confirmedData({ overlay, data }: Patchable): unknown {
  return overlay ? overlay.confirmed() : data
}

/**
 * Whether patches keep an entry from being refetched. A response might or might not include the
 * pending write, and so could show its change twice or not at all.
 */
export function isBlockedByPatch({ overlay, data }: Patchable): boolean {
  return !!overlay && data !== undefined
}

/** Like `isBlockedByPatch`, but also records that a refetch must follow the patches. */
export function deferIfPatched(entry: Patchable): boolean {
  return isBlockedByPatch(entry) && (entry.overlay!.missedFetch = true)
}

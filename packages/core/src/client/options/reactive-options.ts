// Hooks for options that come from a framework with reactive state, such as Vue.

/** `clientState` is `any` because importing its type here would make a cycle. */
type OptionsReader = (options: unknown, clientState?: any) => unknown

let reader: OptionsReader | undefined

/** Lets a binding unwrap its framework's refs in the arguments of every client method. */
export function setOptionsReader(read: OptionsReader): void {
  reader = read
}

/**
 * Returns a user's options or filter with their refs unwrapped. Pass `clientState` if data will be
 * loaded with the options, so that the reader can add `HAS_KEY_CHANGED`.
 */
export function toPlain<Options>(options: Options, clientState?: object): Options {
  return reader ? (reader(options, clientState) as Options) : options
}

/** The key under which a binding adds the test behind `hasKeyChanged` to a query's options. */
export const HAS_KEY_CHANGED: unique symbol = Symbol('hasKeyChanged')

/**
 * Whether the reactive state behind a query's options now gives another key. The query's `fetcher`
 * or `request` may read that state too, and would then load the other key's data.
 */
export function hasKeyChanged({ options }: { readonly options: object }): boolean {
  return !!(options as { [HAS_KEY_CHANGED]?: () => boolean })[HAS_KEY_CHANGED]?.()
}

import type { ReadableAtom } from 'nanostores'
import type { Model } from './model.ts'

/** Applies a store of options to a model: on each change once started, and otherwise on `apply`. */
export interface OptionsFollower {
  apply(): void
  start(): void
  stop(): void
}

export function followOptions<Options>(
  store: ReadableAtom<Options>,
  model: Model<unknown, Options>,
): OptionsFollower {
  let applied: { options: Options } | undefined
  let unlisten: (() => void) | undefined

  function apply(): void {
    const options = store.get()
    if (applied && applied.options === options) return
    applied = { options }
    model.draft(options).commit()
  }

  return {
    apply,
    start() {
      unlisten = store.listen(apply)
      apply()
    },
    stop: () => unlisten?.(),
  }
}

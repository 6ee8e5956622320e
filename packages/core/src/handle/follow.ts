import type { ReadableAtom } from 'nanostores'
import type { Model } from './model.ts'

/** Keeps a model in step with a store of options: as they change once started, else on demand. */
export interface Following {
  apply(): void
  start(): void
  stop(): void
}

export function follow<Options>(
  store: ReadableAtom<Options>,
  model: Model<unknown, Options>,
): Following {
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

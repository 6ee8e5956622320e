import type { Overlay, Update } from '../client/cache/entry.ts'
import { callSafely } from '../platform/call-safely.ts'

/** One patch over one entry. */
export class Layer {
  /** The server has accepted it, but an earlier layer is still outstanding. */
  isConfirmed = false
  readonly update: Update
  #input: unknown
  #output: unknown

  constructor(update: Update) {
    this.update = update
  }

  /** Remembers its last result, so an id or a time that the update made up does not change. */
  apply(data: unknown): unknown {
    if (data !== this.#input) {
      this.#input = this.#output = data
      if (data !== undefined) this.#output = changed(data, this.update(data))
    }
    return this.#output
  }
}

function changed(data: unknown, result: unknown): unknown {
  return result === undefined ? data : result
}

/** Once its write is on its way, a patch that throws is logged and left out. */
function applySafely(data: unknown, layer: Layer): unknown {
  return changed(
    data,
    callSafely(() => layer.apply(data)),
  )
}

/** An entry's confirmed data, and the patches over it in the order of their writes. */
export class Layers implements Overlay {
  missedFetch = false
  #base: unknown
  #layers: Layer[] = []

  constructor(base: unknown) {
    this.#base = base
  }

  get isEmpty(): boolean {
    return !this.#layers.length
  }

  visible(): unknown {
    return this.#layers.reduce(applySafely, this.#base)
  }

  confirmed(): unknown {
    return this.#layers
      .filter((layer) => layer.isConfirmed)
      .reduce((data, { update }) => changed(data, callSafely(update, data)), this.#base)
  }

  rebase(data: unknown, update?: Update): unknown {
    const last = this.#layers.map((layer) => layer.isConfirmed).lastIndexOf(true)
    if (update && last >= 0) {
      // It builds on confirmed layers, which must keep their place above the outstanding ones.
      this.#layers.splice(last + 1, 0, Object.assign(new Layer(update), { isConfirmed: true }))
    } else {
      this.#base = data
      this.#layers = this.#layers.filter((layer) => !layer.isConfirmed)
    }
    return this.visible()
  }

  add(layer: Layer): void {
    this.#layers.push(layer)
  }

  /** Keeps or drops a write's layers, and folds every confirmed one that nothing is under. */
  settle(own: readonly Layer[], isKept: boolean): void {
    if (isKept) for (const layer of own) layer.isConfirmed = true
    else this.#layers = this.#layers.filter((layer) => !own.includes(layer))
    while (this.#layers[0]?.isConfirmed) this.#base = applySafely(this.#base, this.#layers.shift()!)
  }
}

import type { Overlay, Update } from '../../client/cache/overlay.ts'
import { callSafely } from '../../platform/call-safely.ts'

/** One patch's update of one entry. */
export interface Layer {
  /** The server has accepted this layer's write, but that of an earlier layer is still pending. */
  isConfirmed?: boolean
  readonly update: Update
  /** The data that the update was last run on, and what that gave. */
  before?: unknown
  after?: unknown
}

/** Runs the update only for new data, so that an id or a time that it generates stays the same. */
export function applyLayer(layer: Layer, data: unknown): unknown {
  if (data !== layer.before) {
    layer.before = layer.after = data
    if (data !== undefined) layer.after = resultOr(data, layer.update(data))
  }
  return layer.after
}

/** An update that returns `undefined` changes nothing. */
function resultOr(data: unknown, result: unknown): unknown {
  return result === undefined ? data : result
}

/**
 * For a patch whose write has been sent: if it throws now, that is logged and the patch is skipped.
 */
function applySafely(data: unknown, layer: Layer): unknown {
  return resultOr(data, callSafely(applyLayer, layer, data))
}

/** An entry's confirmed data, and the patches over it in the order of their writes. */
export class Layers implements Overlay {
  missedFetch = false
  #base: unknown
  #layers: Layer[] = []

  constructor(base: unknown) {
    this.#base = base
  }

  visible(): unknown {
    return this.#layers.reduce(applySafely, this.#base)
  }

  confirmed(): unknown {
    return this.#layers
      .filter((layer) => layer.isConfirmed)
      .reduce((data, { update }) => resultOr(data, callSafely(update, data)), this.#base)
  }

  rebase(data: unknown, update?: Update): unknown {
    const last = this.#layers.map((layer) => layer.isConfirmed).lastIndexOf(true)
    if (update && last >= 0) {
      // The update builds on confirmed layers. Those must stay above the earlier, pending ones, so
      // the update becomes a confirmed layer too.
      this.#layers.splice(last + 1, 0, { update, isConfirmed: true })
    } else {
      this.#base = data
      this.#layers = this.#layers.filter((layer) => !layer.isConfirmed)
    }
    return this.visible()
  }

  add(layers: readonly Layer[]): void {
    for (const layer of layers) this.#layers.push(layer)
  }

  /**
   * Confirms or drops a write's layers. Confirmed layers at the bottom then become part of the
   * base. Returns whether any layer is left.
   */
  settle(own: readonly Layer[], isKept: boolean): boolean {
    if (isKept) for (const layer of own) layer.isConfirmed = true
    else this.#layers = this.#layers.filter((layer) => !own.includes(layer))
    while (this.#layers[0]?.isConfirmed) this.#base = applySafely(this.#base, this.#layers.shift()!)
    return this.#layers.length > 0
  }
}

/** A list on the server. Every change raises its version. */
interface Resource {
  version: number
  items: number[]
  /** How many reads have been asked for, by which a reply shows how recent it is. */
  reads: number
}

/** What a read answers: the resource, and the session that asked. */
export interface Reply extends Resource {
  session: number
}

export interface Exchange {
  readonly kind: 'read' | 'write'
  readonly name: string
  /** The item that a write adds. */
  readonly item: number | undefined
  readonly signal: AbortSignal
  /** Set once the server has done the work, which may be long before its reply arrives. */
  reply: Reply | undefined
  process(): void
  succeed(): void
  /** Does nothing to a write that has been processed. Returns whether it failed. */
  fail(): boolean
}

/** A server whose every step is taken by the test. It ignores aborts, as a real one may. */
export class SimulatedServer {
  session = 0
  readonly open: Exchange[] = []
  readonly #resources = new Map<string, Resource>()

  resource(name: string): Resource {
    const resource = this.#resources.get(name) ?? { version: 0, items: [], reads: 0 }
    this.#resources.set(name, resource)
    return resource
  }

  /** A read, or with an `item` a write. */
  request(name: string, signal: AbortSignal, item?: number): Promise<Reply> {
    const { session, open } = this
    const resource = this.resource(name)
    return new Promise((resolve, reject) => {
      const close = () => open.splice(open.indexOf(exchange), 1)
      const exchange: Exchange = {
        kind: item === undefined ? 'read' : 'write',
        name,
        item,
        signal,
        reply: undefined,
        process() {
          // A write that was aborted before it arrived never happens.
          if (!exchange.reply && item !== undefined && !signal.aborted) {
            resource.version++
            resource.items = [...resource.items, item]
          }
          exchange.reply ??= { ...resource, session }
        },
        succeed() {
          exchange.process()
          close()
          resolve(exchange.reply!)
        },
        fail() {
          if (exchange.reply && item !== undefined) return false
          close()
          reject(new Error('the server refused'))
          return true
        },
      }
      open.push(exchange)
    })
  }
}

/** A stream's `fetcher` whose every connection is opened, fed and ended by the test. */
export function manualSource({ opensAtOnce = true } = {}) {
  function connect(context: { signal: AbortSignal; lastEventId: string }) {
    type Step = () => IteratorResult<any>
    const steps: Step[] = []
    let wake: (() => void) | undefined
    const add = (step: Step) => (steps.push(step), wake?.())
    // It pays no heed to its signal.
    const values: AsyncIterableIterator<any> = {
      [Symbol.asyncIterator]: () => values,
      async next() {
        if (!steps.length) await new Promise<void>((resolve) => (wake = resolve))
        return steps.shift()!()
      },
      async return() {
        connection.isReturned = true
        return { done: true, value: undefined }
      },
    }
    let open!: () => void
    const opened = new Promise<typeof values>((resolve) => (open = () => resolve(values)))
    const connection = {
      ...context,
      isReturned: false,
      opened,
      open,
      send: (...all: unknown[]) => all.forEach((value) => add(() => ({ done: false, value }))),
      end: () => add(() => ({ done: true, value: undefined })),
      fail: (error: unknown = new Error('dropped')) =>
        add(() => {
          throw error
        }),
    }
    if (opensAtOnce) open()
    return connection
  }
  const connections: ReturnType<typeof connect>[] = []
  const fetcher = (context: Parameters<typeof connect>[0]) =>
    connections[connections.push(connect(context)) - 1]!.opened
  return { fetcher, connections, last: () => connections.at(-1)! }
}

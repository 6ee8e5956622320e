interface ManualCall {
  args: any[]
  signal: AbortSignal
  resolve: (value?: unknown) => void
  reject: (error: unknown) => void
}

/** A fetcher that answers only when the test says so, and ignores its signal. */
export function manual(): ((...args: any[]) => Promise<any>) & { calls: ManualCall[] } {
  const calls: ManualCall[] = []
  const fetcher = (...args: any[]) =>
    new Promise((resolve, reject) =>
      calls.push({ args, signal: args.at(-1)?.signal, resolve, reject }),
    )
  return Object.assign(fetcher, { calls })
}

import type { Collector } from '../options.ts'

/** What a stream with no `collect` uses. */
export const LATEST: Collector<unknown> = {
  kind: 'latest',
  create: () => undefined,
  add: (_, event) => event.data,
  read: (data) => data,
}

import { ifRejected } from '../../platform/if-rejected.ts'
import { doNothing } from '../../platform/timer.ts'
import type { Settings } from './options.ts'

/** Tells the platform of work that no request waits for to its end. */
export function keepAlive(
  { waitUntil }: Settings,
  work: Promise<unknown>,
  report: (thrown: unknown) => void,
): void {
  try {
    ifRejected(waitUntil?.(work.then(doNothing, doNothing)), report)
  } catch (thrown) {
    report(thrown)
  }
}

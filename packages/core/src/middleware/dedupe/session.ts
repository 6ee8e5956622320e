import { hostOf, type Host } from '../../http/host.ts'
import { trailOf } from '../../http/trail.ts'
import type { Context } from '../caller.ts'

/** Clients that have never been reset are alike, so that they can share. */
const latestResets = new WeakMap<Host, number>()
let resetCount = 0

/** Who is asking, as far as the client knows: its scope, and its latest reset. */
export function sessionOf(context: Context): [scope: string | undefined, reset: number] {
  const host = hostOf(context.options)
  if (host && !latestResets.has(host)) {
    latestResets.set(host, 0)
    host.hooks.add({ onReset: () => void latestResets.set(host, ++resetCount) })
  }
  return [trailOf(context).scope, (host && latestResets.get(host)) ?? 0]
}

import type { Client } from '@tidewell/core'
import { shallowRef, type Ref } from 'vue'

const refs = new WeakMap<Client, Ref<number>>()

/** Counts a client's resets and changes of scope, for state that has no subscription to tell it. */
export function epochRef(client: Client): Readonly<Ref<number>> {
  const known = refs.get(client)
  if (known) return known
  const epoch = shallowRef(0)
  let count = 0
  client.on(({ type }) => type === 'clear' && (epoch.value = ++count))
  refs.set(client, epoch)
  return epoch
}

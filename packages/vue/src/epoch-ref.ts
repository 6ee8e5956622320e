import type { Client } from '@tidewell/core'
import { shallowRef, type Ref } from 'vue'

const refs = new WeakMap<Client, Ref<number>>()

/**
 * A ref that counts a client's resets and changes of scope. An inactive component has no
 * subscription, and learns of a logout through this ref.
 */
export function epochRef(client: Client): Readonly<Ref<number>> {
  const known = refs.get(client)
  if (known) return known
  const epoch = shallowRef(0)
  let count = 0
  client.on(({ type }) => type === 'clear' && (epoch.value = ++count))
  refs.set(client, epoch)
  return epoch
}

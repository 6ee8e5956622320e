// Streams the data that a server's render loads to the browser, in scripts between the parts of the
// HTML.

import { clientStateOf } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { dehydrate } from './dehydrate.ts'
import type { DehydratedState } from './dehydrated-state.ts'
import { hydrate, reportSoon } from './hydrate.ts'
import { deserialize, serialize } from './serialize.ts'

/**
 * The global that holds a list of serialized states for each `id`, since a page may have several
 * clients.
 */
const INBOXES = 'tidewellStreams'

type Inboxes = Record<string, { push(text: string): unknown } & Iterable<string>>

/** Returns a function that gives a script with what is new since its last call, or `''`. */
export function createStateScripts(client: Client, id: string): () => string {
  /** For each signature, the data that was sent and how many hooks' renders went with it. */
  const sent = new Map<string, { data: unknown; renders: number }>()
  return () => {
    const state = dehydrate(client)
    const rendersOf = groupBySignature(state.renders)
    const texts = state.entries.flatMap((entry) => {
      const { signature, data } = entry
      const renders = rendersOf.get(signature) ?? []
      const last = sent.get(signature)
      if (last && last.data === data && last.renders === renders.length) return []
      sent.set(signature, { data, renders: renders.length })
      // Each entry gets its own state, so that one which cannot be serialized does not lose the
      // others.
      return reportIfThrows(client, () => serialize({ ...state, entries: [entry], renders })) ?? []
    })
    const inbox = `(self.${INBOXES}??={})[${toLiteral(id)}]??=[]`
    return texts.map((text) => `(${inbox}).push(${toLiteral(text)});`).join('')
  }
}

/** Hydrates a client with the scripts that have run, and with those that run before a reset. */
export function receiveStateScripts(client: Client, id: string): void {
  const clientState = clientStateOf(client)
  const { logout } = clientState.epoch
  const inboxes = ((globalThis as { [INBOXES]?: Inboxes })[INBOXES] ??= {})
  // The texts are kept because React may discard a hydration and its client, and the next needs
  // them too.
  const texts = new Set(inboxes[id])
  const receive = (text: string) => reportIfThrows(client, () => hydrate(client, deserialize(text)))
  logout.addEventListener('abort', () => texts.clear())
  inboxes[id] = {
    push: (text) => logout.aborted || (texts.add(text) && receive(text)),
    [Symbol.iterator]: () => texts.values(),
  }
  for (const text of texts) receive(text)
}

function groupBySignature(renders: DehydratedState['renders'] = []) {
  const groups = new Map<string, typeof renders>()
  for (const render of renders) {
    const group = groups.get(render.signature)
    if (group) group.push(render)
    else groups.set(render.signature, [render])
  }
  return groups
}

/** A string as JavaScript that cannot end its `<script>` element. */
function toLiteral(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\u003c')
}

/** A failure is reported and the page goes on: the browser fetches what it lacks. */
function reportIfThrows<Result>(client: Client, work: () => Result): Result | undefined {
  try {
    return work()
  } catch (thrown) {
    reportSoon(clientStateOf(client), thrown)
    return undefined
  }
}

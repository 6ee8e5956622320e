import { createQuery, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { almanacQuery } from './api.ts'

export default function cache(root: HTMLElement, client: Client) {
  const almanac = createQuery(client, almanacQuery)

  const high = h('p', { className: 'figure' })
  const low = h('p')
  const note = h('p', { role: 'status', className: 'note' })
  const button = h('button', { onclick: () => almanac.refetch() }, 'Check again')
  const alert = h('p', { role: 'alert' })
  root.append(high, low, note, button, alert)

  return almanac.subscribe(({ data, error, isFetching }) => {
    high.textContent = `High water ${data?.highWater ?? '–'}`
    low.textContent = `Low water ${data?.lowWater ?? '–'}`
    note.textContent = isFetching ? 'Checking…' : (error?.kind ?? 'Up to date')
    alert.textContent = error?.message ?? ''
  })
}

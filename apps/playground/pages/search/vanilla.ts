import { createQuery, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { searchQuery } from './api.ts'

export default function search(root: HTMLElement, client: Client) {
  const results = createQuery(client, searchQuery(''))

  const input = h('input', {
    type: 'search',
    ariaLabel: 'Search sea life',
    placeholder: 'Seal, crab, whale…',
    oninput: () => results.setOptions(searchQuery(input.value)),
  })
  const list = h('ul', { className: 'list' })
  const empty = h('p', { className: 'note' }, 'Nothing found.')
  const alert = h('p', { role: 'alert' })
  root.append(input, list, empty, alert)

  return results.subscribe(({ data, error, isFetching }) => {
    list.ariaBusy = String(isFetching)
    list.replaceChildren()
    for (const { name, latin } of data ?? []) {
      list.append(h('li', {}, `${name} `, h('small', {}, latin)))
    }
    empty.hidden = data?.length !== 0
    alert.textContent = error?.message ?? ''
  })
}

import { createInfiniteQuery, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { feedQuery } from './api.ts'
import { isNearEnd } from './scroll.ts'

export default function feed(root: HTMLElement, client: Client) {
  const query = createInfiniteQuery(client, feedQuery)

  const list = h('ul', { className: 'list feed', ariaLabel: 'Sightings', tabIndex: 0 })
  const status = h('p', { role: 'status', className: 'note' })
  const more = h('button', { onclick: () => query.fetchNextPage() }, 'Load more')
  const alert = h('p', { role: 'alert' })
  root.append(list, h('div', { className: 'row' }, status, more), alert)

  list.onscroll = () => isNearEnd(list) && query.fetchNextPage()

  return query.subscribe(({ data, error, isFetching, hasNextPage }) => {
    const sightings = data?.pages.flatMap((page) => page.sightings) ?? []
    list.replaceChildren()
    for (const { id, name, place } of sightings) {
      list.append(h('li', {}, `${name} `, h('small', {}, `${place}, no. ${id}`)))
    }
    status.textContent = isFetching ? 'Loading…' : `${sightings.length} sightings`
    more.disabled = !hasNextPage
    alert.textContent = error?.message ?? ''
  })
}

import { createInfiniteQuery, createMutation, type Client } from '@tidewell/core'
import { effect } from 'nanostores'
import { h } from '../h.ts'
import { feedQuery, likeSighting, type Sighting } from './api.ts'
import { isNearEnd } from './scroll.ts'

export default function feed(root: HTMLElement, client: Client) {
  const query = createInfiniteQuery(client, feedQuery)
  const like = createMutation(client, likeSighting)

  const list = h('ul', { className: 'list feed', ariaLabel: 'Sightings', tabIndex: 0 })
  const status = h('p', { role: 'status', className: 'note' })
  const more = h('button', { onclick: () => query.fetchNextPage() }, 'Load more')
  const alert = h('p', { role: 'alert' })
  root.append(list, h('div', { className: 'row' }, status, more), alert)

  list.onscroll = () => isNearEnd(list) && query.fetchNextPage()

  function row({ id, name, place, liked }: Sighting) {
    const box = h('input', { type: 'checkbox', id: `like-${id}`, checked: liked })
    box.ariaLabel = `Like no. ${id}`
    box.onchange = () => like.mutate({ id, liked: box.checked })
    return h('li', {}, h('label', {}, box, name), ' ', h('small', {}, `${place}, no. ${id}`))
  }

  return effect([query, like], ({ data, error, isFetching, hasNextPage }, write) => {
    const sightings = data?.pages.flatMap((page) => page.sightings) ?? []
    // Rebuilding the rows would otherwise lose the keyboard's place.
    const focused = list.querySelector(':focus')
    list.replaceChildren(...sightings.map(row))
    if (focused) document.getElementById(focused.id)?.focus({ preventScroll: true })
    status.textContent = isFetching ? 'Loading…' : `${sightings.length} sightings`
    more.disabled = !hasNextPage
    alert.textContent = (error ?? write.error)?.message ?? ''
  })
}

import { createMutation, createQuery, createStream, type Client } from '@tidewell/core'
import { atom, effect } from 'nanostores'
import type { Notice } from '../endpoints.ts'
import { h } from '../h.ts'
import { addNotice, boardQuery, describeErrors, noticeQuery, toggleLike } from './api.ts'
import { chosenTransport, describeFeed, feeds, transports, type Transport } from './api.ts'

export default function sharedBoard(root: HTMLElement, client: Client) {
  const openId = atom(3)
  const board = createQuery(client, boardQuery(chosenTransport.get()))
  const detail = createQuery(client, noticeQuery(client, openId.get(), chosenTransport.get()))
  const feed = createStream(client, feeds[chosenTransport.get()])
  const like = createMutation(client, toggleLike)
  const add = createMutation(client, addNotice)

  const options = transports.map((name) => h('option', {}, name))
  const select = h('select', { ariaLabel: 'Connection' }, ...options)
  const badge = h('span', { role: 'status', className: 'badge' })
  const list = h('ul', { className: 'list board', ariaLabel: 'Notices' })
  const article = h('article', { className: 'notice', ariaLabel: 'Open notice' })
  const input = h('input', { ariaLabel: 'New notice', placeholder: 'Crew wanted', required: true })
  const form = h('form', { className: 'row' }, input, h('button', {}, 'Post'))
  const alert = h('p', { role: 'alert' })
  root.append(h('div', { className: 'row' }, select, badge), list, article, form, alert)

  select.onchange = () => chosenTransport.set(select.value as Transport)
  form.onsubmit = (event) => {
    event.preventDefault()
    add.mutate(input.value, { onError: (_, title) => (input.value ||= title) })
    form.reset()
  }

  function likeButton(notice: Notice, id: string) {
    const button = h('button', { id, className: 'like' }, String(notice.likes))
    button.ariaLabel = `Like ${notice.title} (${notice.likes})`
    button.ariaPressed = String(notice.liked)
    button.onclick = () => like.mutate(notice)
    return button
  }

  function row(notice: Notice) {
    const open = h('button', { id: `open-${notice.id}` }, notice.title)
    open.ariaCurrent = String(notice.id === openId.get())
    open.onclick = () => openId.set(notice.id)
    return h('li', {}, open, likeButton(notice, `like-${notice.id}`))
  }

  const stops = [
    effect([chosenTransport, openId], (transport, id) => {
      select.value = transport
      board.setOptions(boardQuery(transport))
      detail.setOptions(noticeQuery(client, id, transport))
      feed.setOptions(feeds[transport])
    }),
    effect([board, detail, openId], ({ data: notices = [] }, { data: open }) => {
      // Rebuilding the buttons would otherwise lose the keyboard's place.
      const focused = root.querySelector('button[id]:focus')
      list.replaceChildren(...notices.map(row))
      article.hidden = !open
      if (open) {
        const title = h('h3', {}, open.title)
        article.replaceChildren(title, likeButton(open, 'like-open'), h('p', {}, open.text))
      }
      if (focused) document.getElementById(focused.id)?.focus({ preventScroll: true })
    }),
    effect([feed, board], ({ status }, { isLive }) => {
      const state = describeFeed(status, isLive)
      // A screen reader would announce the same text again.
      if (state !== badge.textContent) badge.textContent = badge.dataset.status = state
    }),
    effect([like, add, board, detail], (...states) => {
      alert.textContent = describeErrors(states.map(({ error }) => error))
    }),
  ]
  return () => stops.forEach((stop) => stop())
}

import { createMutation, createQuery, type Client } from '@tidewell/core'
import { effect } from 'nanostores'
import { h } from '../h.ts'
import { logbookQuery, unsent, writeNote } from './api.ts'

export default function offline(root: HTMLElement, client: Client) {
  const notes = createQuery(client, logbookQuery)
  const write = createMutation(client, writeNote)

  const field = h('input', {
    ariaLabel: 'New note',
    placeholder: 'Wind backing west',
    required: true,
  })
  const form = h('form', { className: 'row' }, field, h('button', {}, 'Add'))
  const logbook = h('ul', { className: 'list', ariaLabel: 'Logbook' })
  const waiting = h('ul', { className: 'list', ariaLabel: 'Queue' })
  const alert = h('p', { role: 'alert' })
  root.append(form, logbook, waiting, alert)

  form.onsubmit = (event) => {
    event.preventDefault()
    write.mutate(field.value)
    form.reset()
  }

  return effect([notes, unsent, write], ({ data = [] }, writes, { error }) => {
    logbook.replaceChildren(...data.map(({ text }) => h('li', {}, text)))
    waiting.replaceChildren(
      ...writes.map(({ input, status, reason }) => {
        const badge = h('span', { className: 'badge' }, status)
        badge.dataset.status = status
        return h('li', {}, `${input} `, badge, reason ? h('small', {}, reason) : '')
      }),
    )
    alert.textContent = error?.message ?? ''
  })
}

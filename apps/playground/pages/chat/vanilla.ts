import { createStream, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { chatStream, question } from './api.ts'

export default function chat(root: HTMLElement, client: Client) {
  const stream = createStream(client, chatStream)

  const input = h('input', { ariaLabel: 'Question', required: true, value: 'What makes waves?' })
  const form = h('form', { className: 'row' }, input, h('button', {}, 'Ask'))
  const answer = h('output', { className: 'answer' })
  const alert = h('p', { role: 'alert' })
  const badge = h('span', { className: 'badge' })
  const stop = h('button', { onclick: stream.stop }, 'Stop')
  root.append(form, answer, alert, h('div', { className: 'row' }, badge, stop))

  form.onsubmit = (event) => {
    event.preventDefault()
    void stream.start(question(input.value))
  }

  return stream.subscribe(({ data, error, status, isActive }) => {
    answer.textContent = data
    answer.ariaBusy = String(isActive)
    alert.textContent = error?.message ?? ''
    badge.textContent = badge.dataset.status = status
    stop.disabled = !isActive
  })
}

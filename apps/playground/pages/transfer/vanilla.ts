import { createMutation, type Client, type Progress } from '@tidewell/core'
import { h } from '../h.ts'
import { DIRECTIONS, megabytes, NOT_STARTED, transfer } from './api.ts'

export default function transferPanel(root: HTMLElement, client: Client) {
  const mutation = createMutation(client, transfer(show))

  const figure = h('p', { className: 'figure' })
  const bar = h('progress', { ariaLabel: 'Progress' })
  const buttons = DIRECTIONS.map((name) =>
    h('button', { onclick: () => mutation.get().isPending || mutation.mutate(name) }, name),
  )
  const note = h('p', { role: 'status', className: 'note' })
  const alert = h('p', { role: 'alert' })
  root.append(figure, bar, h('div', { className: 'row' }, ...buttons), note, alert)

  function show({ loaded, total = 1 }: Progress) {
    figure.textContent = megabytes(loaded)
    Object.assign(bar, { max: total, value: loaded })
  }
  show(NOT_STARTED)

  return mutation.subscribe(({ status, isPending, error }) => {
    for (const button of buttons) button.ariaDisabled = String(isPending)
    note.textContent = status
    alert.textContent = error?.message ?? ''
  })
}

import { createMutation, createQuery, createWrites, type Client } from '@tidewell/core'
import { atom, effect } from 'nanostores'
import type { Item } from '../endpoints.ts'
import { h } from '../h.ts'
import { describeFailure, isSaving, kitQuery, newItem, saveItem } from './api.ts'

export default function optimistic(root: HTMLElement, client: Client) {
  const kit = createQuery(client, kitQuery)
  // The state follows the latest write only, and `onError` hears of every one.
  const failures = atom<string[]>([])
  const write = createMutation(client, {
    ...saveItem,
    onError: (why, item) => failures.set([...failures.get(), describeFailure(why, item)]),
  })
  // The pending writes of all three panels.
  const writes = createWrites<Item>(client, { key: ['kit'] })

  const input = h('input', { ariaLabel: 'New item', placeholder: 'Something to pack' })
  const form = h('form', { className: 'row' }, input, h('button', {}, 'Add'))
  const list = h('ul', { className: 'list kit' })
  const status = h('p', { role: 'status', className: 'note' })
  const alert = h('p', { role: 'alert' })
  const dismiss = h('button', { onclick: () => failures.set([]) }, 'Dismiss')
  root.append(form, list, status, alert, dismiss)

  input.required = true
  form.onsubmit = (event) => {
    event.preventDefault()
    write.mutate(newItem(input.value), { onError: (_, item) => (input.value ||= item.name) })
    form.reset()
  }

  function row(item: Item) {
    const box = h('input', { type: 'checkbox', id: item.id, checked: item.packed })
    box.onchange = () => write.mutate({ ...item, packed: box.checked })
    return h(
      'li',
      { ariaBusy: String(isSaving(writes.get(), item)) },
      h('label', {}, box, item.name),
    )
  }

  return effect([kit, writes, failures], ({ data = [], error }, pending, failed) => {
    // Rebuilding the rows would otherwise lose the keyboard's place.
    const focused = list.querySelector(':focus')
    list.replaceChildren(...data.map(row))
    if (focused) document.getElementById(focused.id)?.focus()
    status.textContent = pending.length ? 'Saving…' : ''
    alert.textContent = failed.join('\n') || (error?.message ?? '')
    dismiss.hidden = !failed.length
  })
}

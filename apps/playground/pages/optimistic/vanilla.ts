import { createMutation, createQuery, type Client, type RequestError } from '@tidewell/core'
import { atom, effect } from 'nanostores'
import type { Item } from '../endpoints.ts'
import { h } from '../h.ts'
import { kitQuery, newItem, reasonOf, saveItem } from './api.ts'

export default function optimistic(root: HTMLElement, client: Client) {
  const kit = createQuery(client, kitQuery)
  // The state follows the latest write only, and `onError` hears of every one.
  const refusal = atom<RequestError | null>(null)
  const write = createMutation(client, { ...saveItem, onError: (why) => refusal.set(why) })

  function save(item: Item) {
    refusal.set(null)
    write.mutate(item)
  }

  const input = h('input', { ariaLabel: 'New item', placeholder: 'Something to pack' })
  const form = h('form', { className: 'row' }, input, h('button', {}, 'Add'))
  const list = h('ul', { className: 'list kit' })
  const status = h('p', { role: 'status', className: 'note' })
  const alert = h('p', { role: 'alert' })
  root.append(form, list, status, alert)

  input.required = true
  form.onsubmit = (event) => {
    event.preventDefault()
    save(newItem(input.value))
    form.reset()
  }

  function row(item: Item) {
    const box = h('input', { type: 'checkbox', id: item.id, checked: item.packed })
    box.onchange = () => save({ ...item, packed: box.checked })
    return h('li', {}, h('label', {}, box, item.name))
  }

  return effect([kit, write, refusal], ({ data = [], error }, { isPending }, refused) => {
    // Rebuilding the rows would otherwise lose the keyboard's place.
    const focused = list.querySelector(':focus')
    list.replaceChildren(...data.map(row))
    if (focused) document.getElementById(focused.id)?.focus()
    status.textContent = isPending ? 'Saving…' : ''
    alert.textContent = reasonOf(refused ?? error) ?? ''
  })
}

import { createStream, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { guideStream, guideTo, habitats } from './api.ts'

export default function structured(root: HTMLElement, client: Client) {
  const stream = createStream(client, guideStream)

  const buttons = habitats.map((habitat) =>
    h('button', { onclick: () => stream.start(guideTo(habitat)) }, habitat),
  )
  const title = h('h3')
  const summary = h('p')
  const list = h('ul', { className: 'list' })
  const article = h('article', { className: 'guide' }, title, summary, list)
  const alert = h('p', { role: 'alert' })
  root.append(h('div', { className: 'choices' }, ...buttons), article, alert)

  return stream.subscribe(({ data: guide, error, isActive }) => {
    article.ariaBusy = String(isActive)
    title.textContent = guide?.title ?? ''
    summary.textContent = guide?.summary ?? ''
    list.replaceChildren()
    for (const { name = '', hint = '' } of guide?.finds ?? []) {
      list.append(h('li', {}, `${name} `, h('small', {}, hint)))
    }
    alert.textContent = error?.message ?? ''
  })
}

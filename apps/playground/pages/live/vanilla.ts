import { createQuery, createStream, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { reportQuery, tideStream } from './api.ts'

export default function live(root: HTMLElement, client: Client) {
  const report = createQuery(client, reportQuery)
  const tide = createStream(client, tideStream)

  const level = h('p', { className: 'figure' })
  const badge = h('span', { className: 'badge' })
  const chart = h('div', { className: 'chart' })
  const title = h('h3')
  const refresh = h('button', { onclick: () => report.refetch() }, 'Refresh')
  const list = h('ul', { className: 'list' })
  const alert = h('p', { role: 'alert' })
  root.append(h('div', { className: 'row' }, level, badge), chart)
  root.append(h('div', { className: 'row' }, title, refresh), list, alert)

  const stopTide = tide.subscribe(({ data: readings, status }) => {
    level.textContent = `Tide ${readings.at(-1)?.metres.toFixed(2) ?? '–'} m`
    badge.textContent = badge.dataset.status = status
    chart.replaceChildren()
    for (const { id, metres } of readings) {
      chart.appendChild(h('i', { title: `Reading ${id}` })).style.height = `${metres}em`
    }
  })

  const stopReport = report.subscribe(({ data, error, isFetching }) => {
    title.textContent = `Harbour report ${data?.edition ?? ''}`
    list.ariaBusy = String(isFetching)
    list.replaceChildren()
    for (const { name, boats } of data?.harbours ?? []) {
      list.append(h('li', {}, `${name} `, h('small', {}, `${boats} boats`)))
    }
    alert.textContent = error?.message ?? ''
  })

  return () => {
    stopTide()
    stopReport()
  }
}

import { createQuery, type Client } from '@tidewell/core'
import { h } from '../h.ts'
import { buoyQuery } from './api.ts'

export default function retry(root: HTMLElement, client: Client) {
  const buoy = createQuery(client, buoyQuery)

  const waves = h('p', { className: 'figure' })
  const wind = h('p')
  const attempts = h('p', { role: 'status', className: 'note' })
  const button = h('button', { onclick: () => buoy.refetch() }, 'Call the buoy')
  const alert = h('p', { role: 'alert' })
  root.append(waves, wind, attempts, button, alert)

  return buoy.subscribe(({ data, error, isFetching, failureCount }) => {
    waves.textContent = `Waves ${data?.waveMetres ?? '–'} m`
    wind.textContent = `Wind ${data?.windKnots ?? '–'} knots`
    attempts.textContent = isFetching
      ? `Attempt ${failureCount + 1}…`
      : error
        ? 'Gave up'
        : 'Up to date'
    alert.textContent = error?.message ?? ''
  })
}

import { createMutation, createQuery, type Client } from '@tidewell/core'
import { effect } from 'nanostores'
import { h } from '../h.ts'
import { restartSurvey, surveyQuery } from './api.ts'

export default function polling(root: HTMLElement, client: Client) {
  const survey = createQuery(client, surveyQuery)
  const restart = createMutation(client, restartSurvey)

  const figure = h('p', { className: 'figure' })
  const progress = h('progress', { ariaLabel: 'Survey', max: 100 })
  const stage = h('p', { role: 'status' })
  const button = h('button', { onclick: () => restart.mutate() }, 'Start again')
  const alert = h('p', { role: 'alert' })
  root.append(figure, progress, stage, button, alert)

  // Handles are nanostores stores, so one effect can follow several.
  return effect([survey, restart], ({ data, error }, write) => {
    figure.textContent = `${data?.percent ?? 0}%`
    progress.value = data?.percent ?? 0
    stage.textContent = data?.stage ?? 'Calling the boat…'
    alert.textContent = (write.error ?? error)?.message ?? ''
  })
}

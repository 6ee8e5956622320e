import { queryOptions } from '@tidewell/core'

export interface Survey {
  percent: number
  stage: string
  done: boolean
}

export const surveyQuery = queryOptions<Survey>({
  url: '/survey',
  refetchInterval: ({ data }) => (data?.done ? false : '500ms'),
})

// The refetch finds a job that is not done, and so the poll begins again.
export const restartSurvey = {
  request: () => ({ url: '/survey', method: 'POST' }),
  invalidates: [surveyQuery],
}

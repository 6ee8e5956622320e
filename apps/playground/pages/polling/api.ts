import { queryOptions } from '@tidewell/core'
import { getSurvey, startSurvey } from '../endpoints.ts'

export const surveyQuery = queryOptions({
  ...getSurvey(),
  refetchInterval: ({ data }) => (data?.done ? false : '500ms'),
})

// The refetch finds a job that is not done, and so the poll begins again.
export const restartSurvey = { request: startSurvey, invalidates: [surveyQuery] }

import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'Retry a flaky endpoint',
  summary:
    'This weather buoy answers one call in three. Tidewell tries again with backoff and jitter, and shows an error only when it has run out of attempts.',
  hints: [
    'Call the buoy, and count the 503s in the log.',
    'Set the failure rate to 100% and call again: the last reading stays beside the error.',
  ],
  routes: ['buoy'],
  react,
  vue,
  vanilla,
} satisfies Page

import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'An HTTP cache and a circuit breaker',
  summary:
    'Two pieces of middleware wrap this request. The cache asks whether its copy is still good, and the breaker stops calling a server that keeps failing.',
  hints: [
    'Check again: the log shows a 304, with no body.',
    'Set the failure rate to 100% and check: the circuit opens after three 503s.',
    'Lower it, wait five seconds, and one probe closes the circuit.',
  ],
  routes: ['almanac'],
  react,
  vue,
  vanilla,
} satisfies Page

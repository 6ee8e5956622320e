import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'Poll until it is done',
  summary:
    'A survey of the seabed takes six seconds. Three panels watch it through one poll, which never overlaps itself and stops when the job does.',
  hints: [
    'Start again from any panel.',
    'Raise the latency: requests still go one at a time.',
    'Hide the tab, and the poll rests.',
  ],
  routes: ['survey'],
  react,
  vue,
  vanilla,
} satisfies Page

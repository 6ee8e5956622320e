import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'Watch bytes come and go',
  summary:
    'A request reports its progress in both directions. A download is counted as it is read, and an upload goes through XHR, whose code loads only when it is needed.',
  hints: ['Download the chart, and upload one.', 'Widen the chunk gap to slow them down.'],
  routes: ['charts'],
  react,
  vue,
  vanilla,
} satisfies Page

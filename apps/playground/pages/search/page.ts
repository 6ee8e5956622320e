import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'

export default {
  title: 'Search as you type',
  summary:
    'Every keystroke changes the request. The one before it is aborted, so a slow answer can never replace a newer one, and the last results stay up in the meantime.',
  hints: [
    'Type “seal” quickly, and watch the aborts in the log.',
    'Type it in another panel: the answer is in the cache.',
    'Raise the latency to make it harder.',
  ],
  routes: ['species'],
  react,
  vue,
  vanilla,
} satisfies Page

import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'A feed that comes in pages',
  summary:
    'Each page names the cursor of the next. The pages are one entry in the cache, so what one panel loads, all three have.',
  hints: [
    'Scroll any list to its end.',
    'Ask for more in two panels: the page is fetched once.',
    'Like a sighting: the log shows one PUT, and no page is loaded again.',
    'Set the failure rate to 100%: loaded pages stay.',
  ],
  routes: ['sightings'],
  react,
  vue,
  vanilla,
} satisfies Page

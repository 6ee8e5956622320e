import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'Writes that show at once',
  summary:
    'A change is a patch laid over the confirmed data, in every panel, before the server has answered. If the write fails, its patch alone is lifted off. Nobody writes a rollback.',
  hints: [
    'Add “Bananas”: the server refuses, and the name returns to the field.',
    'Set the failure rate to 50%, and tick several boxes.',
    'Raise the latency: the list is as quick as ever, and unsaved rows are faint.',
  ],
  routes: ['kit'],
  react,
  vue,
  vanilla,
} satisfies Page

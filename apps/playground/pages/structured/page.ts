import type { Page } from '../page.ts'
import react from './react.tsx'
import vanilla from './vanilla.ts'
import vue from './vue.vue'
import './style.css'

export default {
  title: 'JSON that fills in as it arrives',
  summary:
    'The server sends one JSON document, four characters at a time. The toJson collector turns the text so far into a typed value, unfinished strings included.',
  hints: [
    'Pick a habitat, and watch the fields appear in turn.',
    'Widen the chunk gap to see each step.',
    'Drop the stream halfway: what has arrived stays.',
  ],
  routes: ['guide'],
  react,
  vue,
  vanilla,
} satisfies Page

import { createClient, tidewell } from '@tidewell/vue'
import { createApp } from 'vue'
import App from './app.vue'

// The controls and the log have a client of their own, so the panels' cache holds only their data.
createApp(App)
  .use(tidewell, createClient({ baseUrl: '/control' }))
  .mount('#app')

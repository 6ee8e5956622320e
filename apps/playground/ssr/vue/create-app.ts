import { tidewell, type Client } from '@tidewell/vue'
import { createSSRApp } from 'vue'
import App from './app.vue'

export const createApp = (client: Client) => createSSRApp(App).use(tidewell, client)

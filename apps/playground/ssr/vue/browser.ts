import { browserClient } from '../clients.ts'
import { createApp } from './create-app.ts'

createApp(browserClient()).mount('#app')

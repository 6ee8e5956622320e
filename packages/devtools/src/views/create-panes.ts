import type { Settings } from '../options.ts'
import { Pane } from '../ui/pane.ts'
import type { View } from '../ui/view.ts'
import type { Context } from './context.ts'
import { entriesView, patchesView } from './entries.ts'
import { RequestNames } from './request-names.ts'
import { outboxView } from './outbox.ts'
import { requestsView, writesView } from './requests.ts'
import { streamsView } from './streams.ts'

type Sources = Omit<Context, 'names'> & Pick<Settings, 'outbox'>

/** Creates a pane for each tab, in order. */
export function createPanes({ outbox, ...sources }: Sources): Pane<any>[] {
  const context = { ...sources, names: new RequestNames(sources.redactor) }
  const views: View<any>[] = [
    entriesView(context),
    requestsView(context),
    streamsView(context),
    writesView(context),
    patchesView(context),
    ...(outbox ? [outboxView(context, outbox)] : []),
  ]
  return views.map((view) => new Pane(view, context.redactor))
}

import type { BulkProgress } from '../api/bulk.js';
import type { Context } from '../context/context.js';
import { type BackgroundWorker, type BulkWorker, MAX_SLICE } from '../engine/kernel.js';
import type { RecordList, Slice } from '../records/list.js';
import { countRecords } from '../records/records.js';
import { type Control, runJob } from './schedule.js';
import { workersOf } from './workers.js';

/** What is to be done with every slice of a list. */
export interface RecordTask {
  inForeground(worker: BulkWorker, records: Uint8Array): Uint8Array;
  inBackground(worker: BackgroundWorker, records: Uint8Array): Promise<Uint8Array>;
  /** Called in the order of the slices. */
  collect(slice: Slice, answer: Uint8Array): void;
}

export function processRecords(context: Context, list: RecordList, task: RecordTask): void {
  const { foreground } = workersOf(context);
  for (const slice of list.slices(() => MAX_SLICE)) task.collect(slice, task.inForeground(foreground, slice.records));
}

export function processRecordsAsync(
  context: Context,
  list: RecordList,
  task: RecordTask,
  control: Control,
): Promise<void> {
  const workers = workersOf(context);
  const { foreground, background } = workers;
  let done = 0;
  return runJob(context, control, {
    steps: list.slices((remaining) => workers.sliceSize(remaining, list.count)),
    threads: background?.threads ?? 0,
    perform: ({ records }) =>
      background ? task.inBackground(background, records) : task.inForeground(foreground, records),
    collect(slice, answer) {
      task.collect(slice, answer);
      done += countRecords(slice.records);
      return false;
    },
    progress: (): BulkProgress => ({ done, total: list.count }),
  });
}

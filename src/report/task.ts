import type { Severity } from '../model/severity.js';

export interface Task {
  id: string;
  /** What people call it, such as `#12` or `DOC-12`. */
  name: string;
  url: string;
  body: string;
  /** `dismissed` means closed as not planned. */
  state: 'open' | 'done' | 'dismissed';
}

export interface NewTask {
  /** The same for every attempt to file the same drift from the same commit. */
  seed: string;
  title: string;
  body: string;
  severity: Severity;
}

/** Where tasks are kept. */
export interface Tracker {
  /** This repository's tasks, open and closed, oldest first. Those closed as duplicates are left out. */
  list(): Promise<Task[]>;
  /** Makes one task, however often the request has to be sent. */
  create(task: NewTask): Promise<Task>;
  /** `severity` is that of what was added to the body. */
  extend(task: Task, body: string, severity: Severity): Promise<void>;
  close(task: Task, reason: 'done' | 'duplicate'): Promise<void>;
}

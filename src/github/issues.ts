import { recordsIn } from '../report/task-record.js';
import type { NewTask, Task, Tracker } from '../report/task.js';
import type { GitHub } from './client.js';
import { writeOnce } from './write-once.js';

interface Issue {
  number: number;
  html_url: string;
  state: string;
  state_reason?: string | null;
  body?: string | null;
}

export class GitHubIssues implements Tracker {
  constructor(
    private readonly github: GitHub,
    private readonly labels: string[],
  ) {}

  /** By author, since anyone can paste a record, labels come off, and the search index lags. */
  async list(): Promise<Task[]> {
    const { api, repo } = this.github;
    const query = { ...repo, creator: await this.github.login(), state: 'all', per_page: 100 } as const;
    return (await api.paginate(api.issues.listForRepo, query))
      .filter(
        (issue) => !issue.pull_request && !(issue.state === 'closed' && issue.state_reason === 'duplicate'),
      )
      .sort((a, b) => a.number - b.number)
      .map(taskOf)
      .filter(({ body }) => recordsIn(body).length > 0);
  }

  create({ title, body }: NewTask): Promise<Task> {
    const { api, repo } = this.github;
    return writeOnce(
      async () => taskOf((await api.issues.create({ ...repo, title, body, labels: this.labels })).data),
      async () => (await this.list()).find((task) => task.state === 'open' && task.body === body),
    );
  }

  async extend({ id }: Task, body: string): Promise<void> {
    await this.github.api.issues.update({ ...this.github.repo, issue_number: Number(id), body });
  }

  async close({ id }: Task, reason: 'done' | 'duplicate'): Promise<void> {
    await this.github.api.issues.update({
      ...this.github.repo,
      issue_number: Number(id),
      state: 'closed',
      state_reason: reason === 'done' ? 'completed' : reason,
    });
  }
}

function taskOf({ number, html_url: url, state, state_reason: reason, body }: Issue): Task {
  const closed = reason === 'not_planned' ? 'dismissed' : 'done';
  return {
    id: String(number),
    name: `#${number}`,
    url,
    body: body ?? '',
    state: state === 'open' ? state : closed,
  };
}

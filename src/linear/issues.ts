import type { TaskConfig } from '../config/tasks.js';
import { UserError } from '../model/errors.js';
import { SEVERITIES, type Severity } from '../model/severity.js';
import { recordPrefix } from '../report/task-record.js';
import type { NewTask, Task, Tracker } from '../report/task.js';
import { hashOf } from '../text/hash.js';
import { compare } from '../text/strings.js';
import { askLinear, type LinearConnection } from './client.js';
import { firstOfType, placementOf, STATES, type Nodes, type Placement, type State } from './team.js';

interface Issue {
  id: string;
  identifier: string;
  url: string;
  description: string | null;
  createdAt: string;
  archivedAt: string | null;
  state: { type: string };
}

interface Page extends Nodes<Issue> {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

interface Details {
  priority: number;
  team: { states: Nodes<State> };
}

const FIELDS = 'id identifier url description createdAt archivedAt state { type }';
const LIST = `query Tasks($filter: IssueFilter, $after: String) {
  issues(filter: $filter, after: $after, first: 100, includeArchived: true) {
    nodes { ${FIELDS} } pageInfo { hasNextPage endCursor }
  }
}`;
const DETAILS = `query Details($id: String!) { issue(id: $id) { priority team { ${STATES} } } }`;
const CREATE = `mutation Create($input: IssueCreateInput!) { issueCreate(input: $input) { issue { ${FIELDS} } } }`;
const UPDATE = `mutation Update($id: String!, $input: IssueUpdateInput!) {
  issueUpdate(id: $id, input: $input) { success }
}`;

export class LinearIssues implements Tracker {
  private placement?: Promise<Placement>;

  constructor(
    private readonly linear: LinearConnection,
    private readonly config: TaskConfig,
    private readonly repositoryUrl: string,
  ) {}

  /** In any team, since people move tasks. */
  async list(): Promise<Task[]> {
    const issues = await this.find({ description: { contains: recordPrefix(this.repositoryUrl) } });
    return issues
      .filter(({ state }) => state.type !== 'duplicate')
      .sort((a, b) => compare(a.createdAt, b.createdAt) || compare(a.id, b.id))
      .map(taskOf);
  }

  async create({ seed, title, body, severity }: NewTask): Promise<Task> {
    const placement = await (this.placement ??= placementOf(this.linear, this.config));
    const id = uuidOf(seed);
    const input = { ...placement, id, title, description: body, priority: priorityOf(severity) };
    try {
      const answer = await askLinear<{ issueCreate: { issue: Issue | null } }>(this.linear, CREATE, {
        input,
      });
      if (!answer.issueCreate.issue) throw new UserError('Linear did not create the task');
      return taskOf(answer.issueCreate.issue);
    } catch (error) {
      // The id is taken if an earlier attempt, or another run, got through.
      const [existing] = await this.find({ id: { eq: id } });
      if (!existing) throw error;
      return taskOf(existing);
    }
  }

  async extend(task: Task, description: string, severity: Severity): Promise<void> {
    const { priority } = await this.details(task);
    await this.update(task, { description, priority: Math.min(priority || Infinity, priorityOf(severity)) });
  }

  async close(task: Task, reason: 'done' | 'duplicate'): Promise<void> {
    const states = (await this.details(task)).team.states.nodes;
    // Not `canceled`, which would read as a person's word that the drift is fine.
    const state = firstOfType(states, reason) ?? firstOfType(states, 'completed');
    if (!state) throw new UserError(`The Linear team of ${task.name} has no completed state`);
    await this.update(task, { stateId: state.id });
  }

  private async find(filter: object): Promise<Issue[]> {
    const found: Issue[] = [];
    for (let after: string | null = null; ;) {
      const { issues }: { issues: Page } = await askLinear(this.linear, LIST, { filter, after });
      found.push(...issues.nodes);
      if (!issues.pageInfo.hasNextPage) return found;
      after = issues.pageInfo.endCursor;
    }
  }

  private async details({ id }: Task): Promise<Details> {
    return (await askLinear<{ issue: Details }>(this.linear, DETAILS, { id })).issue;
  }

  private async update({ id, name }: Task, input: object): Promise<void> {
    const answer = await askLinear<{ issueUpdate: { success: boolean } }>(this.linear, UPDATE, { id, input });
    if (!answer.issueUpdate.success) throw new UserError(`Linear did not update ${name}`);
  }
}

function taskOf(issue: Issue): Task {
  return {
    id: issue.id,
    name: issue.identifier,
    url: issue.url,
    body: issue.description ?? '',
    state: stateOf(issue),
  };
}

function stateOf({ state, archivedAt }: Issue): Task['state'] {
  if (state.type === 'completed') return 'done';
  return state.type === 'canceled' || archivedAt !== null ? 'dismissed' : 'open';
}

/** Linear's run from 1, urgent, to 4, low. 0 is none. */
function priorityOf(severity: Severity): number {
  return SEVERITIES.indexOf(severity) + 1;
}

/** Linear takes an id of our choosing if it has the form of a version 4 UUID. */
function uuidOf(seed: string): string {
  const hex = hashOf(seed);
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

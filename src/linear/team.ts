import type { TaskConfig } from '../config/tasks.js';
import { UserError } from '../model/errors.js';
import { askLinear, type LinearConnection } from './client.js';

export interface Nodes<T> {
  nodes: T[];
}

export interface State {
  id: string;
  name: string;
  type: string;
  position: number;
}

interface Label {
  id: string;
  name: string;
  team: { id: string } | null;
}

export const STATES = 'states(first: 100) { nodes { id name type position } }';
const TEAM = `query Team($filter: TeamFilter) { teams(filter: $filter, first: 1) { nodes { id ${STATES} } } }`;
const LABELS = `query Labels($filter: IssueLabelFilter) {
  issueLabels(filter: $filter, first: 250) { nodes { id name team { id } } }
}`;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** The fields that put a new issue where the config wants it. */
export interface Placement {
  teamId: string;
  stateId: string | undefined;
  labelIds: string[];
}

/** Linear takes ids where people know names. */
export async function placementOf(linear: LinearConnection, config: TaskConfig): Promise<Placement> {
  const { linear_team: name, linear_state: stateName, labels } = config;
  if (name === undefined)
    throw new UserError('Linear needs a team. Set the `linear-team` input, or `linear_team` under `[tasks]`');
  const filter = UUID.test(name)
    ? { id: { eq: name } }
    : { or: [{ key: { eqIgnoreCase: name } }, { name: { eqIgnoreCase: name } }] };
  const { teams } = await askLinear<{ teams: Nodes<{ id: string; states: Nodes<State> }> }>(linear, TEAM, {
    filter,
  });
  const [team] = teams.nodes;
  if (!team) throw new UserError(`Linear has no team \`${name}\` that this key can see`);

  const states = team.states.nodes;
  const state = stateName === undefined ? firstOfType(states, 'backlog') : named(states, stateName, 'state');
  return { teamId: team.id, stateId: state?.id, labelIds: await labelIds(linear, team.id, labels) };
}

export function firstOfType(states: readonly State[], type: string): State | undefined {
  return states.filter((state) => state.type === type).sort((a, b) => a.position - b.position)[0];
}

async function labelIds(
  linear: LinearConnection,
  teamId: string,
  names: readonly string[],
): Promise<string[]> {
  if (names.length === 0) return [];
  const filter = { or: names.map((name) => ({ name: { eqIgnoreCase: name } })) };
  const { issueLabels } = await askLinear<{ issueLabels: Nodes<Label> }>(linear, LABELS, { filter });
  // A label with no team belongs to the whole workspace.
  const usable = issueLabels.nodes.filter(({ team }) => team === null || team.id === teamId);
  return names.map((name) => named(usable, name, 'label').id);
}

function named<T extends { name: string }>(items: readonly T[], name: string, kind: string): T {
  const item = items.find((other) => other.name.toLowerCase() === name.toLowerCase());
  if (item) return item;
  throw new UserError(
    `The Linear team has no ${kind} \`${name}\`. Add it, or change \`[tasks]\` in the config`,
  );
}

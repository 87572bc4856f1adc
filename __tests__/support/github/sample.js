import { Project } from './project.js';

// Most tests of the action need only one change that breaks a link, and one that breaks another.

export const FILES = {
  'README.md': '# Widget\n\nRead the [guide](docs/guide.md).\n',
  'CONTRIBUTING.md': '# Contributing\n\nRead the [style notes](docs/style.md).\n',
  'docs/guide.md': '# Guide\n\nHow to use a widget.\n',
  'docs/style.md': '# Style\n\nShort lines and plain words.\n',
};

export const RENAME = { 'docs/manual.md': { from: 'docs/guide.md' } };
export const FINDING = 'link README.md:3 docs/guide.md → docs/manual.md';
export const MENDED = { 'README.md': '# Widget\n\nRead the [guide](docs/manual.md).\n' };

export const OTHER_RENAME = { 'docs/house-style.md': { from: 'docs/style.md' } };
export const OTHER_FINDING = 'link CONTRIBUTING.md:3 docs/style.md → docs/house-style.md';

export const HARMLESS = { 'notes.txt': 'Nothing mentions this.\n' };

/** A project with one open pull request, which by default breaks the README's link. */
export async function withPull({ files, changes = [RENAME], ...options } = {}) {
  const project = await Project.create({ ...FILES, ...files });
  return { project, github: project.github, pull: project.open(changes, options) };
}

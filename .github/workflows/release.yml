name: Release

on:
  release:
    types: [released]

permissions: {}

concurrency: release

env:
  TAG: ${{ github.event.release.tag_name }}

jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - name: The tag is the version in package.json
        run: |
          version=$(node -p 'require("./package.json").version')
          if [[ ! $TAG =~ ^v[0-9]+\.[0-9]+\.[0-9]+$ || $TAG != "v$version" ]]; then
            echo "A release's tag must be vX.Y.Z, with the version in package.json ($version)." >&2
            exit 1
          fi
      - run: .ci/run

  # A job of its own, so that no dependency ever runs beside a token that can write.
  major-tag:
    needs: verify
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Move the major tag, unless it is at a later version
        run: |
          major=${TAG%%.*}
          current=$(git tag --list "$major.*" --points-at "refs/tags/$major" 2>/dev/null | grep -v -e - || true)
          if [[ $(printf '%s\n' "$current" "$TAG" | sort -V | tail -n 1) == "$TAG" ]]; then
            git push --force origin "$GITHUB_SHA:refs/tags/$major"
          else
            echo "$major stays at a later version."
          fi

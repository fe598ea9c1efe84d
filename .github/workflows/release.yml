name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']
permissions: {}
concurrency: release
jobs:
  # Only this job runs the code of dependencies, and it can write nowhere.
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - name: The tag is the version in package.json
        run: node scripts/release-plan.js "$GITHUB_REF_NAME"
      - run: npm ci
      - run: npm run bundle -- --check
      - run: npm run schemas -- --check
      - run: npm test
      - run: npm run lint

  npm:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      # Trusted publishing needs npm 11.5.1, which comes with Node 24.
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - id: plan
        run: node scripts/release-plan.js "$GITHUB_REF_NAME" >>"$GITHUB_OUTPUT"
      - name: Publish, unless npm has this version
        run: |
          npm view "editionlint@${GITHUB_REF_NAME#v}" version 2>/dev/null | grep . ||
            npm publish --provenance --access public --tag "$CHANNEL"
        env:
          CHANNEL: ${{ steps.plan.outputs.channel }}

  github:
    needs: npm
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - id: plan
        run: node scripts/release-plan.js "$GITHUB_REF_NAME" >>"$GITHUB_OUTPUT"
      - name: Make the release, unless it is there
        run: |
          gh release view "$GITHUB_REF_NAME" ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes --prerelease="$PRERELEASE" --latest="$LATEST"
        env:
          PRERELEASE: ${{ steps.plan.outputs.channel == 'next' }}
          LATEST: ${{ steps.plan.outputs.channel == 'latest' }}
          GH_TOKEN: ${{ github.token }}
      - name: Move the major tag
        if: steps.plan.outputs.major
        run: git push --force origin "HEAD:refs/tags/$MAJOR"
        env:
          MAJOR: ${{ steps.plan.outputs.major }}

name: Debug data
on: [push, pull_request]
jobs:
  ethdebug:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      - run: npx solcjs --standard-json < input.json > output.json
      - run: npx ethdebug-handbook check output.json
      - run: npx ethdebug-handbook test test/*.sol

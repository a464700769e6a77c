name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    services:
      postgres:
        image: postgres:15
        env:
          POSTGRES_HOST_AUTH_METHOD: trust
        ports: ['5432:5432']
        options: --health-cmd pg_isready --health-interval 5s --health-retries 12
      mariadb:
        image: mariadb:10.11
        env:
          MARIADB_ALLOW_EMPTY_ROOT_PASSWORD: 'yes'
        ports: ['3306:3306']
        options: --health-cmd "healthcheck.sh --connect" --health-interval 5s --health-retries 12
    env:
      POSTGRES_URL: postgres://postgres@127.0.0.1:5432/postgres
      MYSQL_URL: mysql://root@127.0.0.1:3306/mysql
      CHROMIUM_PATH: /usr/bin/google-chrome
      FIREFOX_PATH: /usr/bin/firefox
    steps:
      - uses: actions/checkout@v4
        with:
          # The release gate builds an earlier commit.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo apt-get update -qq && sudo apt-get install -y -qq webkit2gtk-driver xvfb
      - run: bash .ci/run

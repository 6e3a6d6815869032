#!/usr/bin/env bash
# Runs a command beside a throwaway PostgreSQL, which FILEWARD_TEST_DATABASE_URL names. It listens
# only on a socket in its own folder. POSTGRES_FLAGS adds settings.
set -euo pipefail

initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -1)
if [ ! -x "$initdb" ]; then
  echo 'This needs the PostgreSQL server programs (initdb and pg_ctl).' >&2
  exit 1
fi
folder=$(mktemp -d)

# PostgreSQL refuses to run as root.
if [ "$(id -u)" = 0 ]; then
  chown postgres "$folder"
  owner=(runuser -u postgres --)
else
  owner=(env)
fi
postgres() { (cd "$folder" && "${owner[@]}" "$(dirname "$initdb")/$1" -D data "${@:2}" >/dev/null); }

trap 'postgres pg_ctl stop -m immediate; rm -rf "$folder"' EXIT
postgres initdb --auth trust --username postgres --encoding UTF8 --locale C.UTF-8 --no-sync
postgres pg_ctl start -l log -o "-h '' -k $folder -c max_connections=200 ${POSTGRES_FLAGS:-}"

FILEWARD_TEST_DATABASE_URL="postgres://postgres@localhost/postgres?host=$folder" "$@"

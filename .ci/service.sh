# Sourced by the scripts that run a service. It gives them a scratch $folder, and cleans up when they exit.
folder=$(mktemp -d)
service=
trap '[ -z "$service" ] || { kill "$service"; wait "$service"; } || true; rm -rf "$folder"' EXIT

# Runs a command that starts the service, on a free port and with its data in $folder, and sets $url.
start_service() {
  local waited=0
  NetAttack__DataDirectory=$folder/data NetAttack__LogFormat=text "$@" --urls http://127.0.0.1:0 >"$folder/log" 2>&1 &
  service=$!
  until url=$(grep -m 1 -so 'http://127.0.0.1:[1-9][0-9]*' "$folder/log"); do
    kill -0 "$service" 2>/dev/null && [ $((waited += 1)) -lt 600 ] || { cat "$folder/log"; exit 1; }
    sleep 0.2
  done
}

# Prints the summary of a job's JSON, or fails.
expect_success() {
  grep -q '"status":"succeeded"' <<<"$1" || { echo "$1"; cat "$folder/log"; exit 1; }
  grep -o '"summary":{[^}]*}' <<<"$1"
}

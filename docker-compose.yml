# Put the three secrets in .env (docs/operations.md has a command), then:
#   docker compose up --build --detach --scale worker=3

x-service: &service
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy

x-settings: &settings
  ConnectionStrings__Postgres: Host=postgres;Database=netattack;Username=netattack;Password=${POSTGRES_PASSWORD:?set it in .env}
  NetAttack__AdminKey: ${NETATTACK_ADMIN_KEY:?set it in .env}
  NetAttack__Retention: ${NETATTACK_RETENTION:-}
  NetAttack__Webhooks__AllowedHosts: ${NETATTACK_WEBHOOK_HOSTS:-}
  NetAttack__Webhooks__Secret: ${NETATTACK_WEBHOOK_SECRET:-}

services:
  postgres:
    image: postgres:18
    command: ["postgres", "-c", "max_connections=300", "-c", "max_wal_size=4GB"]
    restart: unless-stopped
    shm_size: 256mb
    # Its last checkpoint may write gigabytes. If that is cut short, the next start has to replay the log.
    stop_grace_period: 2m
    environment:
      POSTGRES_DB: netattack
      POSTGRES_USER: netattack
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that initialises a new volume answers on its socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=netattack"]
      interval: 2s
      retries: 60

  api:
    <<: *service
    ports:
      - 127.0.0.1:5080:8080
    environment:
      <<: *settings
      NetAttack__Role: api
      NetAttack__ApiKeys__default: ${NETATTACK_API_KEY:?set it in .env}
      NetAttack__AllowedHosts: api,${NETATTACK_HOSTS:-}

  worker:
    <<: *service
    environment:
      <<: *settings
      NetAttack__Role: worker
      NetAttack__AllowedHosts: worker

volumes:
  postgres:

# Task Reporter with PostgreSQL, Redis and an S3 store. docs/deployment.md says how to make the secrets in .env.

x-service: &service
  restart: unless-stopped
  stop_grace_period: 1m
  networks: [stores]
  logging:
    driver: json-file
    options: { max-size: 20m, max-file: '5' }

x-checks: &checks
  interval: 10s
  timeout: 10s
  retries: 3
  start_period: 2m

x-product: &product
  <<: *service
  image: task-reporter:local
  pull_policy: never
  init: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  networks: [default, stores]
  # Any setting in .env reaches the product, except those that are fixed below.
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: '3000'
    WORKER_PORT: '3000'
    DATA_DIR: /data
    RUN_WORKER: 'false'
    DATABASE_URL: postgres://task_reporter:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres:5432/task_reporter
    REDIS_URL: redis://:${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}@redis:6379
    S3_ENDPOINT: http://s3:8333
    S3_ACCESS_KEY: ${S3_ACCESS_KEY:?set S3_ACCESS_KEY in .env}
    S3_SECRET_KEY: ${S3_SECRET_KEY:?set S3_SECRET_KEY in .env}
  volumes: ['./certificates:/certificates:ro']
  healthcheck:
    <<: *checks
    test: [CMD, node, /app/health-check.js]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
    s3: { condition: service_healthy }

services:
  api:
    <<: *product
    build: .
    command: [start]
    ports: ['${HOST:-127.0.0.1}:${PORT:-3000}:3000']

  worker:
    <<: *product
    command: [worker]

  postgres:
    <<: *service
    image: postgres:18.6
    shm_size: 256m
    environment:
      POSTGRES_USER: task_reporter
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      <<: *checks
      # Over TCP, on which the temporary server of the first start does not listen.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=task_reporter]

  redis:
    <<: *service
    image: redis:8.2.9
    # BullMQ loses jobs if Redis evicts keys.
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set REDIS_PASSWORD in .env}
    volumes: ['redis:/data']
    healthcheck:
      <<: *checks
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  s3:
    <<: *service
    image: chrislusf/seaweedfs:4.48
    command:
      - server
      - -dir=/data
      - -s3
      # Only the S3 port asks for the keys, so the others stay inside the container.
      - -ip=127.0.0.1
      - -ip.bind=127.0.0.1
      - -s3.ip.bind=0.0.0.0
      - -master.telemetry=false
      - -master.volumePreallocate=false
    environment:
      AWS_ACCESS_KEY_ID: ${S3_ACCESS_KEY:?set S3_ACCESS_KEY in .env}
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set S3_SECRET_KEY in .env}
    volumes: ['s3:/data']
    healthcheck:
      <<: *checks
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8333/healthz']

networks:
  # No way in from the plant, and no way out.
  stores: { internal: true }

volumes:
  postgres:
  redis:
  s3:

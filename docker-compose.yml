# PostgreSQL, Redis and an S3 store for a Task Reporter that runs on this machine with `npm start`.
# Put these in .env, with secrets of your own, and run `docker compose up -d`:
#
#   POSTGRES_PASSWORD=…
#   DATABASE_URL=postgres://task_reporter:…@127.0.0.1:5432/task_reporter
#   REDIS_PASSWORD=…
#   REDIS_URL=redis://:…@127.0.0.1:6379
#   S3_ENDPOINT=http://127.0.0.1:8333
#   S3_ACCESS_KEY=…
#   S3_SECRET_KEY=…

services:
  postgres:
    image: postgres:18.1
    restart: unless-stopped
    environment:
      POSTGRES_USER: task_reporter
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    ports: ['127.0.0.1:5432:5432']
    volumes: ['postgres:/var/lib/postgresql']

  redis:
    image: redis:8.2.2
    restart: unless-stopped
    # BullMQ loses jobs if Redis evicts keys.
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env}
    ports: ['127.0.0.1:6379:6379']
    volumes: ['redis:/data']

  s3:
    # 3.97 ignores the keys below (seaweedfs/seaweedfs#7311).
    image: chrislusf/seaweedfs:3.94
    restart: unless-stopped
    command: [server, -s3, -dir=/data]
    environment:
      AWS_ACCESS_KEY_ID: ${S3_ACCESS_KEY:?set it in .env}
      AWS_SECRET_ACCESS_KEY: ${S3_SECRET_KEY:?set it in .env}
    ports: ['127.0.0.1:8333:8333']
    volumes: ['s3:/data']

volumes:
  postgres:
  redis:
  s3:

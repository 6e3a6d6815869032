# Two nodes on PostgreSQL and a shared folder. Set FILEWARD_TOKEN_SECRET and POSTGRES_PASSWORD
# (letters and digits) in the environment or in .env, then run `docker compose up`.
services:
  fileward:
    build: .
    restart: unless-stopped
    stop_grace_period: 15s
    deploy:
      replicas: 2
    ports:
      - 127.0.0.1:4600-4601:4600
    environment:
      FILEWARD_TOKEN_SECRET: ${FILEWARD_TOKEN_SECRET:?32 bytes or more}
      FILEWARD_DATABASE_URL: postgres://fileward:${POSTGRES_PASSWORD:?}@postgres/fileward
      FILEWARD_BLOB_URL: file:///blobs
      FILEWARD_ALLOWED_ORIGINS: ${FILEWARD_ALLOWED_ORIGINS:-}
    volumes:
      - blobs:/blobs
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: fileward
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username fileward
      interval: 2s
      retries: 30

volumes:
  blobs:
  database:

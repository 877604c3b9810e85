# Commonplace with PostgreSQL. Put DATABASE_PASSWORD (letters and digits) and COMMONPLACE_PUBLIC_URL
# in a .env file beside this one, with any other COMMONPLACE_ settings, and run: docker compose up --build
# Put a value that contains $ in single quotes there, or Compose replaces part of it as a variable.
name: commonplace

services:
  site:
    build: ../..
    restart: unless-stopped
    env_file: .env
    environment:
      COMMONPLACE_DATABASE_URL: postgresql://commonplace:${DATABASE_PASSWORD:?Set it in .env}@database/commonplace
      COMMONPLACE_PUBLIC_URL: ${COMMONPLACE_PUBLIC_URL:?Set it in .env}
    ports:
      - 127.0.0.1:8080:8080
    volumes:
      - data:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: commonplace
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?Set it in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # The check uses TCP, because the temporary server that the image starts first listens only on its Unix socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=commonplace]
      interval: 5s
      retries: 20

volumes:
  data:
  database:

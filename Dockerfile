# The full image has the compiler that better-sqlite3 needs where it has no prebuilt binary.
FROM node:20-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci --no-audit --no-fund \
  && npm run build -- --no-types \
  && npm prune --omit=dev --ignore-scripts

FROM node:20-bookworm-slim
ENV NODE_ENV=production FILEWARD_DATA=/data
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/metadata metadata
RUN install -d -o node -g node /data /blobs
USER node
VOLUME /data
EXPOSE 4600
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:4600/readyz').then((r) => process.exit(+!r.ok))"]
ENTRYPOINT ["node", "dist/server/cli/main.js"]
CMD ["serve", "--host", "0.0.0.0"]

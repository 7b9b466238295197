FROM node:22-bookworm-slim AS node

FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
# The build restores the page's libraries and the private PostgreSQL with npm.
COPY --from=node /usr/local /usr/local
WORKDIR /source
COPY global.json Directory.Build.props .editorconfig package.json package-lock.json ./
COPY src/Library.props src/
COPY src/NetAttack.Core/NetAttack.Core.csproj src/NetAttack.Core/
COPY src/NetAttack.Formats/NetAttack.Formats.csproj src/NetAttack.Formats/
COPY src/NetAttack.Solvers/NetAttack.Solvers.csproj src/NetAttack.Solvers/
COPY src/NetAttack/NetAttack.csproj src/NetAttack/
COPY src/NetAttack.Cli/NetAttack.Cli.csproj src/NetAttack.Cli/
COPY src/NetAttack.Api/NetAttack.Api.csproj src/NetAttack.Api/*.targets src/NetAttack.Api/
RUN dotnet restore src/NetAttack.Api
COPY samples samples
COPY src src
RUN dotnet publish src/NetAttack.Api --no-restore --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# Used only without ConnectionStrings__Postgres. Mount a volume here to keep the data.
RUN install -d -o 1654 -g 1654 /data
ENV ASPNETCORE_URLS=http://0.0.0.0:8080
ENV NetAttack__DataDirectory=/data
WORKDIR /app
COPY --from=build /app .
# The base image's user "app", by number so that Kubernetes can tell that it is not root.
USER 1654
EXPOSE 8080
# The image has no curl.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["dotnet", "NetAttack.Api.dll"]

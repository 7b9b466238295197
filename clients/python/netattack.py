"""A client for a NetAttack service. Run it for an example: python3 netattack.py [URL]

It is one file on the standard library alone, so it can be copied as well as installed.
"""

from __future__ import annotations

import http.client
import json
import math
import numbers
import os
import sys
import time
import urllib.error
import urllib.parse
import urllib.request
import uuid
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import networkx as nx

__all__ = ["DEFAULT_URL", "Client", "NetAttackError", "StoredGraph", "solve"]

DEFAULT_URL = "http://127.0.0.1:5080"
WAIT_SECONDS = 30

File: TypeAlias = str | os.PathLike[str] | bytes
"""A path, or a file's content."""


class NetAttackError(Exception):
    """The service refused a request, or the job did not succeed. `code` is the API's, where there is one."""

    def __init__(self, *args: object, code: str | None = None, job_id: str | None = None) -> None:
        super().__init__(*args)
        self.code, self.job_id = code, job_id


@dataclass(frozen=True)
class StoredGraph:
    """A graph on the service. `details` says how it was read, and `node_named` leads back to a NetworkX graph's own nodes."""

    id: str
    details: Mapping[str, Any] = field(default_factory=dict, repr=False)
    node_named: Mapping[str, Hashable] = field(default_factory=dict, repr=False)


class Client:
    """A service, with its key. The key's default is the environment's NETATTACK_API_KEY."""

    def __init__(self, url: str = DEFAULT_URL, api_key: str | None = None, retries: int = 4) -> None:
        self.url, self.retries = url.rstrip("/"), retries
        self._key = api_key or os.environ.get("NETATTACK_API_KEY")

    def upload(self, graph: nx.Graph | File, *, nodes: File | None = None, **options: Any) -> StoredGraph:
        """Stores a graph for many jobs. `nodes` is a file's table of nodes, and the options are the reading options."""
        body, node_named = _request(graph, nodes, options)
        details = self._call("POST", "graphs", body)
        return StoredGraph(details["id"], details, node_named)

    def solve(
        self, graph: nx.Graph | File | StoredGraph, *, nodes: File | None = None, idempotency_key: str | None = None, **options: Any
    ) -> dict[str, Any]:
        """Runs a job with the API's options, and returns its result with the job's `id`, `graph` and `warnings`.

        `targets` and `links` hold a NetworkX graph's own nodes, and otherwise ids. A retry never makes a second job. With an
        `idempotency_key` of your own, neither does running your program again.
        """
        body, node_named = _request(graph, nodes, options)
        job = self._call("POST", f"jobs?wait={WAIT_SECONDS}", body, idempotency_key or str(uuid.uuid4()))
        return self._finish(job, node_named)

    def result(self, job_id: str) -> dict[str, Any]:
        """Waits for an earlier job, and returns what `solve` would, with ids for nodes."""
        return self._finish(self._call("GET", f"jobs/{_segment(job_id)}"), {})

    def _finish(self, job: dict[str, Any], node_named: Mapping[str, Hashable]) -> dict[str, Any]:
        while job["status"] in ("queued", "running"):
            job = self._call("GET", f"jobs/{job['id']}?wait={WAIT_SECONDS}")
        if job["status"] != "succeeded":
            error = job["error"] or {"detail": f"The job was {job['status']}.", "code": None}
            raise NetAttackError(error["detail"], code=error["code"], job_id=job["id"])

        result = self._call("GET", f"jobs/{job['id']}/result")
        result["targets"] = [node_named.get(name, name) for name in result["targets"]]
        if "links" in result:
            result["links"] = [tuple(node_named.get(name, name) for name in link) for link in result["links"]]
        of_graph = [warning for warning in job["graph"]["warnings"] if warning not in job["warnings"]]
        return {**result, "id": job["id"], "graph": job["graph"], "warnings": of_graph + job["warnings"]}

    def _call(self, method: str, path: str, body: _Body | None = None, idempotency_key: str | None = None) -> dict[str, Any]:
        # Without a key, a POST whose answer was lost may have been carried out. One that was turned away was not.
        may_repeat = method == "GET" or idempotency_key is not None
        attempt = 0
        while True:
            pause = 0.25 * 2**attempt
            try:
                return self._send(method, path, body, idempotency_key)
            except urllib.error.HTTPError as error:
                with error:
                    if attempt >= self.retries or error.code not in ((429, 502, 503, 504) if may_repeat else (429, 503)):
                        raise _refusal(error) from None
                    asked = error.headers.get("Retry-After", "")
                    pause = int(asked) if asked.isdecimal() else pause
            except (OSError, http.client.HTTPException):
                if attempt >= self.retries or not may_repeat:
                    raise
            time.sleep(pause)
            attempt += 1

    def _send(self, method: str, path: str, body: _Body | None, idempotency_key: str | None) -> dict[str, Any]:
        headers = {} if body is None else {"Content-Type": body.media_type, "Content-Length": str(body.length)}
        if idempotency_key is not None:
            headers["Idempotency-Key"] = idempotency_key
        request = urllib.request.Request(f"{self.url}/v1/{path}", None if body is None else body.blocks(), headers, method=method)
        if self._key:
            request.add_unredirected_header("Authorization", f"Bearer {self._key}")
        with urllib.request.urlopen(request, timeout=10 * WAIT_SECONDS) as response:
            answer: dict[str, Any] = json.load(response)
            return answer


def solve(graph: nx.Graph | File | StoredGraph, url: str = DEFAULT_URL, **options: Any) -> dict[str, Any]:
    """Returns the job's `summary`, `trajectory` and `targets`, which are the graph's own nodes in removal order.

    The options are the API's. The node attributes `cost` and `protected` are sent where a node has them. See `Client.solve`.
    """
    return Client(url).solve(graph, **options)


@dataclass(frozen=True)
class _Body:
    """Bytes and files end to end. Files are read as they are sent, and again for a retry."""

    media_type: str
    parts: list[bytes | Path]

    @property
    def length(self) -> int:
        return sum(len(part) if isinstance(part, bytes) else part.stat().st_size for part in self.parts)

    def blocks(self) -> Iterator[bytes]:
        for part in self.parts:
            if isinstance(part, bytes):
                yield part
                continue
            with part.open("rb") as file:
                while block := file.read(1 << 20):
                    yield block


def _request(
    graph: nx.Graph | File | StoredGraph, nodes: File | None, options: dict[str, Any]
) -> tuple[_Body, Mapping[str, Hashable]]:
    options = {name: _option(name, value) for name, value in options.items() if value is not None}
    if isinstance(graph, (str, bytes, os.PathLike)):
        return _form({"graph": graph} if nodes is None else {"graph": graph, "nodes": nodes}, options), {}
    if nodes is not None:
        raise ValueError("`nodes` goes with a file. A NetworkX graph has node attributes, and a stored graph has its own.")
    if isinstance(graph, StoredGraph):
        return _json({"graphId": graph.id, "options": options}), graph.node_named

    node_named = {str(node): node for node in graph}
    if len(node_named) < len(graph):
        raise ValueError("Two nodes have the same text, as 1 and '1' do. Relabel one of them.")
    return _json({
        "nodes": [_node(node, attributes) for node, attributes in graph.nodes(data=True)],
        "edges": [_edge(*edge, cost_name=options.get("costColumn")) for edge in graph.edges(data=True)],
        "options": options,
    }), node_named


def _option(name: str, value: Any) -> Any:
    if name == "links":
        return [_names(link) for link in value]
    return _names(value) if name in ("protected", "targets") else value


def _names(nodes: Any) -> list[str]:
    # A string is one id, and not a list of letters.
    is_one = isinstance(nodes, str) or not isinstance(nodes, Iterable)
    return [str(nodes)] if is_one else [str(node) for node in nodes]


def _node(node: Hashable, attributes: dict[str, Any]) -> dict[str, Any]:
    # float and bool also take NumPy's numbers, which json cannot write.
    fields: dict[str, Callable[[Any], object]] = {"cost": float, "protected": bool}
    if all(isinstance(attributes.get(axis), numbers.Real) and math.isfinite(attributes[axis]) for axis in "xy"):
        fields |= {"x": float, "y": float}
    return {"id": str(node), **{name: plain(attributes[name]) for name, plain in fields.items() if name in attributes}}


def _edge(source: Hashable, target: Hashable, attributes: dict[str, Any], *, cost_name: str | None) -> object:
    if cost_name is None:
        return [str(source), str(target)]
    edge: dict[str, object] = {"source": str(source), "target": str(target)}
    if cost_name in attributes:
        edge[cost_name] = float(attributes[cost_name])
    return edge


def _json(content: dict[str, Any]) -> _Body:
    return _Body("application/json", [json.dumps(content).encode()])


def _form(files: dict[str, File], options: dict[str, Any]) -> _Body:
    boundary = uuid.uuid4().hex
    parts: list[bytes | Path] = []

    def add(name: str, content: bytes | Path) -> None:
        file_name = f"; filename*=UTF-8''{_segment(content.name)}" if isinstance(content, Path) else ""
        heading = f'--{boundary}\r\nContent-Disposition: form-data; name="{_segment(name)}"{file_name}\r\n\r\n'
        parts.extend([heading.encode(), content, b"\r\n"])

    for name, value in options.items():
        for text in _texts(value):
            add(name, text.encode())
    for name, file in files.items():
        add(name, file if isinstance(file, bytes) else _readable(Path(file)))
    return _Body(f"multipart/form-data; boundary={boundary}", [*parts, f"--{boundary}--\r\n".encode()])


def _readable(path: Path) -> Path:
    # Found out now, since in mid-request it would pass for a fault of the network and be retried.
    path.open("rb").close()
    return path


def _texts(value: Any) -> list[str]:
    return [text for item in value for text in _texts(item)] if isinstance(value, list) else [str(value)]


def _segment(text: str) -> str:
    return urllib.parse.quote(text, safe="", errors="replace")


def _refusal(error: urllib.error.HTTPError) -> NetAttackError:
    if error.headers.get_content_type() != "application/problem+json":
        return NetAttackError(str(error))
    problem = json.load(error)
    return NetAttackError(problem["detail"], code=problem["code"])


def main(url: str = DEFAULT_URL) -> None:
    import networkx as nx

    graph = nx.les_miserables_graph()
    try:
        result = solve(graph, url, maxComponent=10)
    except (NetAttackError, OSError) as error:
        sys.exit(f"{url}: {error}")
    print(f"Removing {len(result['targets'])} of {len(graph)} nodes leaves no piece above {result['summary']['largestComponent']}:")
    print(*result["targets"], sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:2])

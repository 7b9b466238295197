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
from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd

    Network: TypeAlias = "nx.Graph | pd.DataFrame | Iterable[Iterable[Hashable]] | File"
    NodeTable: TypeAlias = "pd.DataFrame | Mapping[Hashable, Mapping[str, Any]] | File"

__all__ = ["DEFAULT_URL", "Client", "NetAttackError", "Result", "StoredGraph", "solve"]

DEFAULT_URL = "http://127.0.0.1:5080"
WAIT_SECONDS = 30
PAGE_ROWS = 10_000

# The options and fields that hold nodes, and those that hold pairs of nodes.
NODE_LISTS = ("protected", "targets", "sources")
LINK_LISTS = ("links", "protectedLinks")
FLAG_WORDS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False, "": False}

File: TypeAlias = str | os.PathLike[str] | bytes
"""A path, or a file's content."""

Json: TypeAlias = dict[str, Any]


class NetAttackError(Exception):
    """The service refused a request, or the job did not succeed. `code` is the API's, where there is one."""

    def __init__(self, *args: object, code: str | None = None, job_id: str | None = None) -> None:
        super().__init__(*args)
        self.code = code
        self.job_id = job_id


@dataclass(frozen=True)
class StoredGraph:
    """A graph on the service. `details` says how it was read, and `node_named` leads from ids to your own nodes."""

    id: str
    details: Mapping[str, Any] = field(default_factory=dict, repr=False)
    node_named: Mapping[str, Hashable] = field(default_factory=dict, repr=False)


class Result(dict[str, Any]):
    """A job's result. Pass it in place of the job's id, and further answers about the job hold your own nodes too."""

    node_named: Mapping[str, Hashable] = {}


class Client:
    """A service, with its key. The key's default is the environment's NETATTACK_API_KEY."""

    def __init__(self, url: str = DEFAULT_URL, api_key: str | None = None, retries: int = 4) -> None:
        self.url = url.rstrip("/")
        self.retries = retries
        self._key = api_key or os.environ.get("NETATTACK_API_KEY")

    def upload(self, graph: Network, *, nodes: NodeTable | None = None, **options: Any) -> StoredGraph:
        """Stores a graph for many jobs. `nodes` is its table of nodes, and the options are the reading options."""
        body, node_named = _request(graph, nodes, options)
        details = self._call("POST", "graphs", body)
        return StoredGraph(details["id"], details, node_named)

    def solve(
        self,
        graph: Network | StoredGraph,
        *,
        nodes: NodeTable | None = None,
        idempotency_key: str | None = None,
        **options: Any,
    ) -> Result:
        """Runs a job with the API's options, and returns its result with the job's `id`, `graph` and `warnings`.

        `targets` and `links` hold your own nodes, or ids if the graph came from a file. A retry never makes a second
        job. With an `idempotency_key` of your own, neither does running your program again.
        """
        body, node_named = _request(graph, nodes, options)
        job = self._call("POST", f"jobs?wait={WAIT_SECONDS}", body, idempotency_key or str(uuid.uuid4()))
        return self._finish(job, node_named)

    def result(self, job_id: str) -> Result:
        """Waits for an earlier job, and returns what `solve` would, with ids for nodes."""
        return self._finish(self._call("GET", _job_path(job_id)), {})

    def finding(self, job: Result | str) -> Json:
        """The result in plain sentences: `headline`, `certainty` and `assumption`, and whether it is `proved`."""
        return self._call("GET", f"{_job_path(job)}/finding")

    def components(self, job: Result | str) -> dict[Hashable, int]:
        """The piece that each remaining node ends in. Pieces are numbered from 1, largest first."""
        rows = self._table(f"{_job_path(job)}/components", _nodes_of(job))["items"]
        return {row["node"]: row["component"] for row in rows}

    def alternatives(self, job: Result | str) -> Json:
        """The worst sets as `items`, worst first. `complete` says that no worse one is missing."""
        return self._table(f"{_job_path(job)}/alternatives", _nodes_of(job))

    def lists(self, job: Result | str) -> Json:
        """The lists of nodes and links that the job was sent with."""
        return _with_own_nodes(self._call("GET", f"{_job_path(job)}/lists"), _nodes_of(job))

    def download(self, job: Result | str, part: str, **query: Any) -> bytes:
        """The body of one of a job's routes, such as `report`, `geojson`, or `targets` with `format="csv"`."""
        return self._fetch("GET", _with_query(f"{_job_path(job)}/{_segment(part)}", query))

    def weak_nodes(self, graph: StoredGraph, **query: Any) -> list[Json]:
        """The nodes whose loss alone does harm, worst first. The options are the route's, such as `by="supply"`."""
        return self._weak_points(graph, "weak-nodes", query)

    def weak_links(self, graph: StoredGraph, **query: Any) -> list[Json]:
        """The links whose loss alone does harm, worst first."""
        return self._weak_points(graph, "weak-links", query)

    def algorithms(self) -> list[Json]:
        """Each algorithm, with the objectives and options that it takes."""
        return list(self._call("GET", "algorithms")["items"])

    def jobs(self, **filters: Any) -> Iterator[Json]:
        """Your jobs, newest first. The filters are `status`, `graphId` and `label`."""
        return self._listing("jobs", filters)

    def graphs(self) -> Iterator[StoredGraph]:
        """Your graphs, newest first."""
        return (StoredGraph(details["id"], details) for details in self._listing("graphs", {}))

    def cancel(self, job_id: str) -> Json:
        """Stops a job that has not ended, and returns it."""
        return self._call("POST", f"{_job_path(job_id)}/cancel")

    def delete_job(self, job: Result | str) -> None:
        """Cancels a job if need be, and deletes it with its result."""
        self._fetch("DELETE", _job_path(job))

    def delete_graph(self, graph: StoredGraph) -> None:
        """Deletes a graph that no job refers to."""
        self._fetch("DELETE", f"graphs/{_segment(graph.id)}")

    def _finish(self, job: Json, node_named: Mapping[str, Hashable]) -> Result:
        while job["status"] in ("queued", "running"):
            job = self._call("GET", f"jobs/{job['id']}?wait={WAIT_SECONDS}")
        if job["status"] != "succeeded":
            error = job["error"] or {"detail": f"The job was {job['status']}.", "code": None}
            raise NetAttackError(error["detail"], code=error["code"], job_id=job["id"])

        result = Result(_with_own_nodes(self._call("GET", f"jobs/{job['id']}/result"), node_named))
        of_graph = [warning for warning in job["graph"]["warnings"] if warning not in job["warnings"]]
        result.update(id=job["id"], graph=job["graph"], warnings=of_graph + job["warnings"])
        result.node_named = node_named
        return result

    def _weak_points(self, graph: StoredGraph, route: str, query: Json) -> list[Json]:
        ids = _Ids(graph.node_named)
        query = {name: ids.option(name, value) for name, value in query.items()}
        return list(self._table(f"graphs/{_segment(graph.id)}/{route}", graph.node_named, query)["items"])

    def _table(self, path: str, node_named: Mapping[str, Hashable], query: Json | None = None) -> Json:
        rows: list[Json] = []
        while True:
            page = self._call("GET", _with_query(path, {**(query or {}), "offset": len(rows), "limit": PAGE_ROWS}))
            rows += [_with_own_nodes(row, node_named) for row in page["items"]]
            if len(rows) >= page["total"] or not page["items"]:
                return {**page, "items": rows}

    def _listing(self, path: str, filters: Json) -> Iterator[Json]:
        cursor = None
        while True:
            page = self._call("GET", _with_query(path, {**filters, "cursor": cursor}))
            yield from page["items"]
            cursor = page["next"]
            if cursor is None:
                return

    def _call(self, method: str, path: str, body: _Body | None = None, idempotency_key: str | None = None) -> Json:
        answer: Json = json.loads(self._fetch(method, path, body, idempotency_key))
        return answer

    def _fetch(self, method: str, path: str, body: _Body | None = None, idempotency_key: str | None = None) -> bytes:
        # Without a key, a change whose answer was lost may have been carried out. One that was turned away was not.
        may_repeat = method == "GET" or idempotency_key is not None
        passing_faults = (429, 502, 503, 504) if may_repeat else (429, 503)
        attempt = 0
        while True:
            pause = 0.25 * 2**attempt
            try:
                return self._send(method, path, body, idempotency_key)
            except urllib.error.HTTPError as error:
                with error:
                    if attempt >= self.retries or error.code not in passing_faults:
                        raise _refusal(error) from None
                    asked = error.headers.get("Retry-After", "")
                    pause = int(asked) if asked.isdecimal() else pause
            except (OSError, http.client.HTTPException):
                if attempt >= self.retries or not may_repeat:
                    raise
            time.sleep(pause)
            attempt += 1

    def _send(self, method: str, path: str, body: _Body | None, idempotency_key: str | None) -> bytes:
        headers = {} if body is None else {"Content-Type": body.media_type, "Content-Length": str(body.length)}
        if idempotency_key is not None:
            headers["Idempotency-Key"] = idempotency_key
        blocks = None if body is None else body.blocks()
        request = urllib.request.Request(f"{self.url}/v1/{path}", blocks, headers, method=method)
        if self._key:
            request.add_unredirected_header("Authorization", f"Bearer {self._key}")
        with urllib.request.urlopen(request, timeout=10 * WAIT_SECONDS) as response:
            content: bytes = response.read()
            return content


def solve(graph: Network | StoredGraph, url: str = DEFAULT_URL, **options: Any) -> Result:
    """Returns the job's `summary`, `trajectory` and `targets`, which are the graph's own nodes in removal order.

    The options are the API's. See `Client.solve`.
    """
    return Client(url).solve(graph, **options)


class _Ids:
    """The service's id for each of your nodes. Nodes that are equal share one, whatever their types."""

    def __init__(self, node_named: Mapping[str, Hashable]) -> None:
        self.node_named = dict(node_named)
        self._id_of = {node: name for name, node in node_named.items()}

    def add(self, node: Hashable) -> str:
        if node in self._id_of:
            return self._id_of[node]
        name = _spelling(node)
        if name in self.node_named:
            raise ValueError(f"Two nodes have the same text, {name!r}, as 1 and '1' do. Relabel one of them.")
        self._id_of[node] = name
        self.node_named[name] = node
        return name

    def find(self, node: Any) -> str:
        """A value that is no node goes as text, since it may be an id. The service refuses it if it is not."""
        return self._id_of[node] if self._is_node(node) else _spelling(node)

    def option(self, name: str, value: Any) -> Any:
        if name in LINK_LISTS:
            return [[self.find(end) for end in link] for link in value]
        if name not in NODE_LISTS:
            return _plain(value)

        # A string is one id and not a list of letters, and a tuple may be one node of a grid.
        is_one = isinstance(value, str) or not isinstance(value, Iterable)
        is_one = is_one or (self._is_node(value) and not all(map(self._is_node, value)))
        return [self.find(value)] if is_one else [self.find(node) for node in value]

    def _is_node(self, value: Any) -> bool:
        try:
            return value in self._id_of
        except TypeError:
            return False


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
    graph: Network | StoredGraph, nodes: NodeTable | None, options: Json
) -> tuple[_Body, Mapping[str, Hashable]]:
    options = {name: value for name, value in options.items() if value is not None}
    ids = _Ids(graph.node_named if isinstance(graph, StoredGraph) else {})
    if isinstance(graph, StoredGraph):
        if nodes is not None:
            raise ValueError("A stored graph has its own table of nodes. Send `nodes` when you upload it.")
        content: Json = {"graphId": graph.id}
    elif isinstance(graph, (str, bytes, os.PathLike)):
        files: dict[str, File] = {"graph": graph}
        if nodes is not None:
            files["nodes"] = _node_file(nodes)
        return _form(files, {name: ids.option(name, value) for name, value in options.items()}), {}
    else:
        content = _network(graph, nodes, options, ids)
    content["options"] = {name: ids.option(name, value) for name, value in options.items()}
    return _directed_form(content) if "directed" in content else _json(content), ids.node_named


def _directed_form(content: Json) -> _Body:
    """A body that declares direction is a node-link document, whose nodes' costs count only in a table beside it."""
    rows = content.get("nodes", [])
    document = {**content, "nodes": [{"id": row["id"]} for row in rows]}
    files: dict[str, File] = {"graph": json.dumps(document, default=str).encode()}
    if any(len(row) > 1 for row in rows):
        files["nodes"] = json.dumps(rows).encode()
    return _form(files, {})


def _network(graph: Any, nodes: NodeTable | None, options: Json, ids: _Ids) -> Json:
    """The body for a graph in memory. It takes from `options` what the client itself carries out."""
    node_fields: dict[Hashable, Mapping[str, Any]] = {}
    content: Json = {}
    if hasattr(graph, "is_multigraph"):
        if options.get("directed") and not graph.is_directed():
            # NetworkX lists an undirected edge from either end, so it is sent as two arcs.
            graph = graph.to_directed()
        node_fields = dict(graph.nodes(data=True))
        wanted = [options[name] for name in ("costColumn", "idColumn") if name in options]
        wanted += ["circuits", "num_parallel"]
        edges = [
            (source, target, {name: data[name] for name in wanted if name in data})
            for source, target, data in graph.edges(data=True)
        ]
        if graph.is_multigraph():
            options.setdefault("parallel", "keep")
        if graph.is_directed():
            content["directed"] = True
    elif hasattr(graph, "to_dict"):
        edges = _frame_edges(graph, options.pop("sourceColumn", None), options.pop("targetColumn", None))
    else:
        edges = [_pair(pair) for pair in graph]

    for node, attributes in _node_rows(nodes) if nodes is not None else ():
        node_fields[node] = {**node_fields.get(node, {}), **attributes}
    rows = [_node(ids.add(node), attributes) for node, attributes in node_fields.items()]
    if rows:
        content["nodes"] = rows
    content["edges"] = [_edge(ids.add(source), ids.add(target), data) for source, target, data in edges]
    return content


def _pair(pair: Iterable[Hashable]) -> tuple[Hashable, Hashable, Json]:
    ends = [] if isinstance(pair, str) or not isinstance(pair, Iterable) else list(pair)
    if len(ends) != 2:
        raise ValueError(f"{pair!r} is not a pair of nodes.")
    return ends[0], ends[1], {}


def _frame_edges(frame: Any, source: Hashable | None, target: Hashable | None) -> list[tuple[Hashable, Hashable, Json]]:
    columns = list(frame.columns)
    by_name = {str(column).lower(): column for column in columns}
    usual = [(by_name.get("source"), by_name.get("target")), (by_name.get("from"), by_name.get("to"))]
    choices = [*usual, tuple(columns)] if source is None and target is None else [(source, target)]
    ends = next((pair for pair in choices if len(pair) == 2 and all(end in columns for end in pair)), None)
    if ends is None:
        raise ValueError(f"Name the two ends with sourceColumn and targetColumn. The columns are {columns}.")

    # Columns are read one by one, since a row of mixed numbers would turn whole ids into floats.
    values = {column: frame[column].tolist() for column in columns}
    others = {str(column): values[column] for column in columns if column not in ends}
    edges = []
    for row, (one, other) in enumerate(zip(values[ends[0]], values[ends[1]])):
        if _is_missing(one) or _is_missing(other):
            raise ValueError(f"Row {row} of the frame lacks one of its ends.")
        edges.append((one, other, {name: column[row] for name, column in others.items()}))
    return edges


def _node_rows(nodes: Any) -> Iterable[tuple[Hashable, Mapping[str, Any]]]:
    if isinstance(nodes, Mapping):
        return nodes.items()
    if not hasattr(nodes, "to_dict"):
        raise ValueError("Beside a graph in memory, `nodes` is a frame or a mapping from nodes to their fields.")
    own_nodes = nodes["id"] if "id" in nodes.columns else nodes.index
    return zip(own_nodes.tolist(), nodes.to_dict("records"))


def _node_file(nodes: NodeTable) -> File:
    if isinstance(nodes, (str, bytes, os.PathLike)):
        return nodes
    return json.dumps([_node(_spelling(node), attributes) for node, attributes in _node_rows(nodes)]).encode()


def _node(name: str, attributes: Mapping[str, Any]) -> Json:
    known = {key: _plain(value) for key, value in attributes.items() if not _is_missing(value)}
    row: Json = {"id": name}
    row |= {key: float(known[key]) for key in ("cost", "demand") if key in known}
    if "protected" in known:
        row["protected"] = _flag(name, known["protected"])
    if "supply" in known:
        is_unlimited = known["supply"] is True or known["supply"] == math.inf
        row["supply"] = True if is_unlimited else known["supply"]
    if all(isinstance(known.get(axis), numbers.Real) and math.isfinite(known[axis]) for axis in "xy"):
        row |= {axis: float(known[axis]) for axis in "xy"}
    return row


def _flag(node_name: str, value: Any) -> bool:
    if not isinstance(value, str):
        return bool(value)
    if value.strip().lower() not in FLAG_WORDS:
        raise ValueError(f"Node {node_name} has protected={value!r}, which is neither true nor false.")
    return FLAG_WORDS[value.strip().lower()]


def _edge(source: str, target: str, attributes: Json) -> object:
    known = {name: _plain(value) for name, value in attributes.items() if not _is_missing(value)}
    return {**known, "source": source, "target": target} if known else [source, target]


def _is_missing(value: Any) -> bool:
    """None, NaN, and pandas's NA and NaT, none of which equals itself."""
    return value is None or type(value).__name__ == "NAType" or _plain(value != value) is True


def _plain(value: Any) -> Any:
    """NumPy's numbers as Python's, which json can write."""
    return value.tolist() if hasattr(value, "tolist") else value


def _spelling(node: Any) -> str:
    """A whole number is spelled the same whether it is an int or a float, as the service spells it."""
    node = _plain(node)
    return str(int(node)) if isinstance(node, float) and node.is_integer() else str(node)


def _with_own_nodes(answer: Json, node_named: Mapping[str, Hashable]) -> Json:
    def own(ids: Any) -> Any:
        """One id, or a link as a pair of them."""
        return node_named.get(ids, ids) if isinstance(ids, str) else tuple(map(own, ids))

    converted = dict(answer)
    for name, value in answer.items():
        if name in ("node", "source", "target"):
            converted[name] = own(value)
        elif name in (*NODE_LISTS, *LINK_LISTS) and value is not None:
            converted[name] = [own(item) for item in value]
    return converted


def _job_path(job: Result | str) -> str:
    return f"jobs/{_segment(job if isinstance(job, str) else job['id'])}"


def _nodes_of(job: Result | str) -> Mapping[str, Hashable]:
    return job.node_named if isinstance(job, Result) else {}


def _with_query(path: str, query: Json) -> str:
    pairs = [(name, text) for name, value in query.items() if value is not None for text in _texts(_plain(value))]
    return f"{path}?{urllib.parse.urlencode(pairs)}" if pairs else path


def _json(content: Json) -> _Body:
    return _Body("application/json", [json.dumps(content, default=str).encode()])


def _form(files: dict[str, File], options: Json) -> _Body:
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
    largest = result["summary"]["largestComponent"]
    print(f"Removing {len(result['targets'])} of {len(graph)} nodes leaves no piece above {largest}:")
    print(*result["targets"], sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:2])

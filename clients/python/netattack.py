"""Solves a NetworkX graph on a NetAttack service. Run it for an example: python3 netattack.py [URL]"""

import json
import os
import sys
import urllib.error
import urllib.request
from collections.abc import Hashable, Iterable
from typing import Any

import networkx as nx

DEFAULT_URL = "http://127.0.0.1:5080"
WAIT_SECONDS = 30


class NetAttackError(Exception):
    """The service refused a request, or the job did not succeed."""


def solve(graph: nx.Graph, url: str = DEFAULT_URL, **options: Any) -> dict[str, Any]:
    """Returns the job's `summary`, `trajectory` and `targets`, which are the graph's own nodes in removal order.

    The options are the API's. The node attributes `cost` and `protected` are sent where a node has them.
    """
    node_named = {str(node): node for node in graph}
    if len(node_named) < len(graph):
        raise ValueError("Two nodes have the same text, as 1 and '1' do. Relabel one of them.")
    for name in options.keys() & {"protected", "targets"}:
        options[name] = _names(options[name])

    job = _call(url, f"jobs?wait={WAIT_SECONDS}", {
        "nodes": [_node(node, attributes) for node, attributes in graph.nodes(data=True)],
        "edges": [_names(edge) for edge in graph.edges()],
        "options": options,
    })
    while job["status"] in ("queued", "running"):
        job = _call(url, f"jobs/{job['id']}?wait={WAIT_SECONDS}")
    if job["status"] != "succeeded":
        raise NetAttackError(job["error"]["detail"] if job["error"] else f"The job was {job['status']}.")

    result = _call(url, f"jobs/{job['id']}/result")
    return {**result, "targets": [node_named[name] for name in result["targets"]]}


def _names(nodes: Iterable[Hashable]) -> list[str]:
    return [str(node) for node in nodes]


def _node(node: Hashable, attributes: dict[str, Any]) -> dict[str, Any]:
    # float and bool also take NumPy's numbers, which json cannot write.
    fields = {"cost": float, "protected": bool}
    return {"id": str(node), **{name: plain(attributes[name]) for name, plain in fields.items() if name in attributes}}


def _call(url: str, path: str, body: dict[str, Any] | None = None) -> Any:
    content = None if body is None else json.dumps(body).encode()
    request = urllib.request.Request(f"{url.rstrip('/')}/v1/{path}", content, {"Content-Type": "application/json"})
    if key := os.environ.get("NETATTACK_API_KEY"):
        request.add_unredirected_header("Authorization", f"Bearer {key}")
    try:
        with urllib.request.urlopen(request, timeout=10 * WAIT_SECONDS) as response:
            return json.load(response)
    except urllib.error.HTTPError as error:
        is_problem = error.headers.get_content_type() == "application/problem+json"
        raise NetAttackError(json.load(error)["detail"] if is_problem else str(error)) from None


def main(url: str = DEFAULT_URL) -> None:
    graph = nx.les_miserables_graph()
    try:
        result = solve(graph, url, maxComponent=10)
    except (NetAttackError, OSError) as error:
        sys.exit(f"{url}: {error}")
    print(f"Removing {len(result['targets'])} of {len(graph)} nodes leaves no piece above {result['summary']['largestComponent']}:")
    print(*result["targets"], sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:2])

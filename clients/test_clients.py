"""Runs both clients against the service at NETATTACK_URL. See .ci/clients."""

import contextlib
import http.server
import os
import shutil
import subprocess
import sys
import tempfile
import threading
import unittest
import urllib.request
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
from python.netattack import Client, NetAttackError, solve

URL = os.environ["NETATTACK_URL"]
CLIENTS = Path(__file__).parent
WATER = CLIENTS.parent / "samples/water.inp"
GRID = CLIENTS.parent / "samples/grid.csv"


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, timeout=600)


@contextlib.contextmanager
def faulty_proxy(faults):
    """Passes requests on, but meets each of the first with a fault: "busy" before it, or "lost" after it."""
    answers = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            fault = faults.pop(0) if faults else None
            body = self.rfile.read(int(self.headers.get("Content-Length", 0))) or None
            answer = b""
            if fault != "busy":
                passed_on = ("Content-Type", "Idempotency-Key")
                headers = {name: self.headers[name] for name in passed_on if name in self.headers}
                with urllib.request.urlopen(urllib.request.Request(URL + self.path, body, headers)) as response:
                    answers.append(answer := response.read())
            if fault != "lost":
                self.send_response(503 if fault else 200)
                self.send_header("Retry-After", "0")
                self.end_headers()
                self.wfile.write(answer)

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}", answers
        server.shutdown()


def largest_piece(graph: nx.Graph, removed: list[object]) -> int:
    return max(map(len, nx.connected_components(nx.restricted_view(graph, removed, []))))


class PythonClient(unittest.TestCase):
    def test_the_example_prints_targets_that_break_its_graph(self) -> None:
        process = run(sys.executable, CLIENTS / "python/netattack.py", URL)
        self.assertEqual(process.returncode, 0, process.stderr)
        self.assertLessEqual(largest_piece(nx.les_miserables_graph(), list(process.stdout.splitlines()[1:])), 10)

    def test_targets_are_the_graphs_own_nodes_and_spare_the_protected(self) -> None:
        graph = nx.grid_2d_graph(8, 8)
        graph.nodes[3, 3]["protected"] = True
        targets = solve(graph, URL, maxComponent=5, protected=[(4, 4)])["targets"]
        self.assertLessEqual(largest_piece(graph, targets), 5)
        self.assertFalse({(3, 3), (4, 4)} & set(targets))

    def test_costs_and_isolated_nodes_are_sent(self) -> None:
        graph = nx.path_graph(3)
        graph.add_node("alone")
        nx.set_node_attributes(graph, 2.5, "cost")
        summary = solve(graph, URL, algorithm="given", targets=[1])["summary"]
        self.assertEqual((summary["cost"], summary["rho"]), (2.5, 0.25))

    def test_a_refusal_carries_the_services_message(self) -> None:
        with self.assertRaisesRegex(NetAttackError, "theta"):
            solve(nx.path_graph(3), URL, theta=7)

    def test_a_lone_id_is_not_split_into_letters(self) -> None:
        star = nx.relabel_nodes(nx.star_graph(2), {0: 12})
        for protected in ("12", 12):
            self.assertEqual(sorted(solve(star, URL, maxComponent=1, protected=protected)["targets"]), [1, 2])

    def test_a_file_goes_with_its_nodes_and_comes_back_with_the_id_and_warnings(self) -> None:
        result = solve(b"a b\nb c\n", URL, nodes=b"id,cost\nb,9\n", algorithm="given", targets=["b", "a"])
        self.assertEqual((result["targets"], result["summary"]["cost"]), (["b", "a"], 10))
        self.assertEqual([warning["code"] for warning in result["warnings"]], ["missing_costs"])
        self.assertEqual(Client(URL).result(result["id"]), result)
        self.assertEqual(solve(GRID, URL)["graph"]["name"], "grid.csv")
        with self.assertRaises(FileNotFoundError):
            solve("no such file", URL)

    def test_a_stored_graph_serves_many_jobs_and_links_are_pairs_of_its_own_nodes(self) -> None:
        graph = nx.path_graph(4)
        nx.set_edge_attributes(graph, {(0, 1): 2, (1, 2): 9, (2, 3): 3}, "repair")
        client = Client(URL)
        stored = client.upload(graph, costColumn="repair")
        cheapest = client.solve(stored, remove="links", maxComponent=2)
        self.assertEqual((sorted(cheapest["links"]), cheapest["graph"]["id"]), ([(0, 1), (2, 3)], stored.id))
        self.assertEqual(client.solve(stored, remove="links", algorithm="given", links=[(2, 1)])["summary"]["cost"], 9)

    def test_nodes_are_matched_by_equality(self) -> None:
        path = nx.Graph()
        path.add_nodes_from((0, column) for column in range(6))
        path.add_edges_from(((np.float64(0), np.int64(at)), (np.int64(0), np.int64(at + 1))) for at in range(5))
        result = solve(path, URL, maxComponent=3, protected=(0.0, 3))
        self.assertEqual((result["graph"]["nodes"], result["targets"]), (6, [(0, 2)]))
        self.assertIsInstance(solve(nx.path_graph([1.0, 2.0, 3.0]), URL, maxComponent=1)["targets"][0], float)
        self.assertEqual(solve([("1", "1.0"), ("1.0", "01")], URL, maxComponent=1)["targets"], ["1.0"])

    def test_missing_and_false_values_protect_nothing(self) -> None:
        for value in (float("nan"), "False", "0", None, pd.NA, np.bool_(False)):
            path = nx.path_graph(3)
            path.nodes[1].update(protected=value, cost=None)
            self.assertEqual(solve(path, URL, maxComponent=np.int64(1), x=np.float32(9), cost=None)["targets"], [1])
        with self.assertRaisesRegex(ValueError, "maybe"):
            solve([(0, 1)], URL, nodes={0: {"protected": "maybe"}})

    def test_frames_give_links_and_nodes(self) -> None:
        links = pd.DataFrame({"length": [2.5, 9, 3], "from": [0, 1, 2], "to": [1, 2, 3]})
        self.assertEqual(solve(links, URL, costColumn="length", remove="links", maxComponent=2)["summary"]["cost"], 5.5)
        nodes = pd.DataFrame({"demand": [0, 1, 2, 4], "supply": [np.inf, np.nan, np.nan, np.nan]})
        result = solve(links, URL, nodes=nodes, objective="supply", remove="links", budget=1)
        self.assertEqual((result["links"], result["summary"]["unserved"]), ([(0, 1)], 7))
        self.assertEqual(solve(b"0 1\n1 2\n2 3\n", URL, nodes=nodes, maxComponent=2)["graph"]["demand"], 7)
        with self.assertRaisesRegex(ValueError, "sourceColumn"):
            solve(links.rename(columns={"to": "bus"}), URL)

    def test_a_multigraphs_circuits_are_no_single_point_of_failure(self) -> None:
        client = Client(URL)
        stored = client.upload(nx.MultiGraph([(0, 1), (0, 1), (1, 2)]))
        self.assertEqual([(row["source"], row["target"]) for row in client.weak_links(stored)], [(1, 2)])
        self.assertEqual([row["node"] for row in client.weak_nodes(stored)], [1])

    def test_a_digraph_keeps_its_direction_and_its_nodes_costs(self) -> None:
        graph = nx.DiGraph([(0, 1), (1, 2), (2, 0), (2, 3), (1, 3)])
        graph.add_node("alone")
        self.assertEqual(len(solve(graph, URL, objective="decycle", remove="links", directed=True)["links"]), 1)
        nx.set_node_attributes(graph, {0: 2, 1: 5, 2: 5, 3: 1, "alone": 1}, "cost")
        result = solve(graph, URL, objective="decycle", directed=True)
        self.assertEqual((result["targets"], result["graph"]["nodes"], result["warnings"]), ([0], 5, []))
        warnings = solve(graph, URL, maxComponent=2, protected=[0])["warnings"]
        self.assertEqual([warning["code"] for warning in warnings], ["direction_ignored"])
        self.assertEqual(solve(nx.path_graph(3), URL, directed=True, budget=1)["targets"], [1])

    def test_a_result_leads_to_its_other_parts(self) -> None:
        client = Client(URL)
        result = client.solve(nx.path_graph(4), algorithm="given", targets=[1], protected=[3])
        self.assertEqual(client.components(result), {0: 2, 2: 1, 3: 1})
        self.assertEqual(client.lists(result)["protected"], [3])
        self.assertIn("Losing node 1", client.finding(result)["headline"])
        self.assertIn(b"Losing node 1", client.download(result, "report"))

        water = client.upload(WATER)
        worst = client.solve(water, objective="supply", remove="links", budget=1, alternatives=3)
        listed = [row["unserved"] for row in client.alternatives(worst)["items"]]
        self.assertEqual(listed, [row["unserved"] for row in client.weak_links(water, by="supply")[:3]])

    def test_jobs_and_graphs_are_listed_and_deleted(self) -> None:
        client = Client(URL)
        stored = client.upload([("a", "b")])
        results = [client.solve(stored, label="listed") for _ in range(3)]
        listed = client.jobs(graphId=stored.id, label="listed", limit=2)
        self.assertEqual([job["id"] for job in listed], [result["id"] for result in reversed(results)])
        self.assertIn(stored.id, (graph.id for graph in client.graphs()))
        for result in results:
            client.delete_job(result)
        client.delete_graph(stored)
        with self.assertRaises(NetAttackError):
            client.weak_nodes(stored)

    def test_a_lost_answer_is_asked_for_again_and_makes_no_second_job(self) -> None:
        with faulty_proxy(["busy", "lost"]) as (url, answers):
            result = solve(GRID, url, maxComponent=8)
        self.assertTrue(all(result["id"].encode() in answer for answer in answers[:2]))

    def test_retries_end_and_an_upload_that_may_have_arrived_is_not_repeated(self) -> None:
        with faulty_proxy(["busy", "busy", "lost"]) as (url, answers):
            with self.assertRaisesRegex(NetAttackError, "503"):
                Client(url, retries=1).solve(GRID)
            with self.assertRaises(OSError):
                Client(url).upload(GRID)
        self.assertEqual(len(answers), 1)

    def test_it_installs_as_a_typed_package_and_solves_from_outside_the_checkout(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            source = shutil.copytree(CLIENTS / "python", Path(folder, "source"))
            offline = ("--no-index", "--no-build-isolation")
            pip = run(sys.executable, "-m", "pip", "install", *offline, "--target", f"{folder}/site", source)
            self.assertEqual(pip.returncode, 0, pip.stderr)
            self.assertTrue(Path(folder, "site/netattack/py.typed").exists())
            program = (
                f"import sys; sys.path.insert(0, '{folder}/site'); import netattack; "
                "print(netattack.solve(*sys.argv[1:], maxComponent=8)['summary']['componentLimit'])"
            )
            process = run(sys.executable, "-I", "-c", program, GRID, URL)
            self.assertEqual(process.stdout, "8\n", process.stderr)


class CSharpClient(unittest.TestCase):
    def solve_star(self, option: str) -> subprocess.CompletedProcess[str]:
        with tempfile.TemporaryDirectory() as folder:
            star = Path(folder, "star.txt")
            star.write_text("hub a\nhub b\nhub c\n", encoding="utf-8")
            return run("dotnet", "run", "--file", CLIENTS / "csharp/NetAttack.cs", "--", URL, star, option)

    def test_it_prints_the_hub_of_a_star(self) -> None:
        process = self.solve_star("maxComponent=1")
        expected = ["Removing 1 of 4 nodes leaves no piece above 1:", "hub"]
        self.assertEqual(process.stdout.splitlines(), expected, process.stderr)

    def test_a_refusal_carries_the_services_message(self) -> None:
        process = self.solve_star("theta=7")
        self.assertEqual(process.returncode, 1)
        self.assertIn("theta", process.stderr)

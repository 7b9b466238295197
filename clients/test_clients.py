"""Runs both clients against the service at NETATTACK_URL. See .ci/clients."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import networkx as nx
from python.netattack import NetAttackError, solve

URL = os.environ["NETATTACK_URL"]
CLIENTS = Path(__file__).parent


def run(*command: str | Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, timeout=600)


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


class CSharpClient(unittest.TestCase):
    def solve_star(self, option: str) -> subprocess.CompletedProcess[str]:
        with tempfile.TemporaryDirectory() as folder:
            star = Path(folder, "star.txt")
            star.write_text("hub a\nhub b\nhub c\n", encoding="utf-8")
            return run("dotnet", "run", "--file", CLIENTS / "csharp/NetAttack.cs", "--", URL, star, option)

    def test_it_prints_the_hub_of_a_star(self) -> None:
        process = self.solve_star("maxComponent=1")
        self.assertEqual(process.stdout.splitlines(), ["Removing 1 of 4 nodes leaves no piece above 1:", "hub"], process.stderr)

    def test_a_refusal_carries_the_services_message(self) -> None:
        process = self.solve_star("theta=7")
        self.assertEqual(process.returncode, 1)
        self.assertIn("theta", process.stderr)

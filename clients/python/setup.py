"""Installs the one module as a package, because only a package can tell type checkers that it is typed."""

from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py


class BuildAsPackage(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        if getattr(self, "editable_mode", False):
            return
        package = Path(self.build_lib, "netattack")
        package.mkdir(exist_ok=True)
        package.with_suffix(".py").replace(package / "__init__.py")
        (package / "py.typed").touch()


setup(cmdclass={"build_py": BuildAsPackage})

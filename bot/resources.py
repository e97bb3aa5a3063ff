"""Folders that sit beside the package in a checkout, and inside it in a wheel."""

from pathlib import Path


def folder(name: str) -> Path:
    package = Path(__file__).parent
    shipped = package / "shipped" / name
    return shipped if shipped.is_dir() else package.parent / name

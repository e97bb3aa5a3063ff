"""Every link in the docs resolves, and no page is left unlinked."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
SOURCE_FOLDERS = ("benchmarks", "bot", "config", "migrations", "solver", "tests")

every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def prose(page):
    return re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def anchors(page):
    """Those that GitHub makes from the headings, and those that are written out."""
    headings = re.findall(r"^#+ (.+)", prose(page), re.MULTILINE)
    made = {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}
    return made | set(re.findall(r'<a id="(.+?)">', prose(page)))


def broken_links(page):
    def resolves(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    links = re.findall(r"\]\((?!https?://)(.+?)\)", prose(page))
    return [link for link in links if not resolves(link)]


@every_page
def test_every_relative_link_and_anchor_resolves(page):
    assert broken_links(page) == []


def test_a_missing_page_or_heading_is_noticed(tmp_path):
    page = tmp_path / "page.md"
    page.write_text("## Slack's `limits`\n[a](#slacks-limits) [b](page.md#gone) [c](gone.md)\n")
    assert broken_links(page) == ["page.md#gone", "gone.md"]


def test_the_readme_leads_to_every_page():
    linked = set(re.findall(r"\]\(docs/([\w-]+\.md)", prose(ROOT / "README.md")))
    assert linked == {page.name for page in ROOT.glob("docs/*.md")}


def test_every_page_that_the_code_names_exists():
    sources = [file for folder in SOURCE_FOLDERS for file in (ROOT / folder).rglob("*.py")]
    named = {name for file in sources for name in re.findall(r"\sdocs/([\w-]+\.md)", file.read_text("utf-8"))}
    assert "operating.md" in named
    assert named <= {page.name for page in PAGES}

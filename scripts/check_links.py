#!/usr/bin/env python3
"""Checks that each link and picture in the manual leads to a file, and to a heading that the file has."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def prose_of(page: Path) -> str:
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.S | re.M)


def anchors_of(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)", prose_of(page), flags=re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> list[str]:
    broken = []
    for link in re.findall(r"\]\((?!\w+:)([^)\s]+)\)", prose_of(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            broken.append(f"{page.relative_to(ROOT)}: {link} leads nowhere.")
    return broken


def main() -> int:
    broken = [line for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")] for line in broken_links(page)]
    print("\n".join(broken) or "Every link of the manual leads somewhere.")
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main())

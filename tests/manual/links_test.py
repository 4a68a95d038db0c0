"""Every relative link and picture in the README and the manual leads somewhere."""

import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """Each target, as a file and an anchor."""
    for link in re.findall(r"\]\(([^)\s]+)\)", prose(page)):
        if "://" not in link:
            path, _, anchor = link.partition("#")
            yield (page.parent / path).resolve() if path else page, anchor


class Links(unittest.TestCase):
    def test_every_link_has_a_target(self):
        for page in PAGES:
            for file, anchor in links(page):
                with self.subTest(page=page.name):
                    self.assertTrue(file.exists(), file)
                    if anchor:
                        self.assertIn(anchor, anchors(file), file)

    def test_the_readme_lists_every_page(self):
        self.assertEqual(set(PAGES[1:]) - {file for file, _ in links(PAGES[0])}, set())

    def test_every_picture_is_shown(self):
        pictures = {file for file in (ROOT / "docs/images").rglob("*") if file.is_file()}
        self.assertTrue(pictures)
        self.assertEqual(pictures - {file for page in PAGES for file, _ in links(page)}, set())

    def test_every_topic_of_f1_has_a_section(self):
        topics = re.findall(r'Topic\{"limn::ui::(\w+)",\s*"(.*?)#(.*?)"', (ROOT / "studio/ui/help/topics.cpp").read_text())
        headers = "".join(file.read_text(encoding="utf-8") for file in (ROOT / "studio/ui").rglob("*.h"))
        self.assertTrue(topics)
        for widget, page, anchor in topics:
            self.assertTrue(re.search(rf"class {widget} [^;]*\{{\s*Q_OBJECT", headers), widget)
            self.assertIn(anchor, anchors(ROOT / "docs" / (page or "studio.md")))


if __name__ == "__main__":
    unittest.main()

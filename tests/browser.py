"""Pages laid out in a real browser."""

import base64
import html
import io
import json
import os
import re
import shutil
import subprocess

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
needs_browser = pytest.mark.skipif(not CHROMIUM and not os.environ.get("CI"), reason="needs Chromium")
# A4 less its margins, in CSS pixels.
_PAPER = 672
_MEASURE = """
onload = () => {
  const found = [];
  for (const frame of document.querySelectorAll("iframe")) {
    const page = frame.contentDocument;
    if (frame.dataset.medium == "screen") page.querySelectorAll("details").forEach(one => { one.open = true });
    const edge = page.body.getBoundingClientRect().right;
    const tell = (fault, element) => found.push(`${frame.title}: ${fault} ${element.textContent.slice(0, 60)}`);
    for (const element of page.body.querySelectorAll("*")) {
      const scrolls = element.clientWidth && element.scrollWidth > element.clientWidth + 1;
      if (scrolls || element.getBoundingClientRect().right > edge + 1) tell("overflows", element);
      if (element.matches("table, figure") && !element.checkVisibility()) tell("is hidden", element);
    }
  }
  document.body.textContent = JSON.stringify(found);
};
"""


def layout_faults(pages, folder):
    """What runs out of its box in these named pages, at 800 and 1,400 px and on paper, or is hidden on paper."""
    frames = []
    for name, page in pages.items():
        on_paper = page.replace("@media print", "@media all")
        for medium, width, text in (("screen", 800, page), ("screen", 1400, page), ("paper", _PAPER, on_paper)):
            size = f'style="width: {width}px; height: 900px; border: 0"'
            title = f'title="{name}, {medium}, {width} px" data-medium="{medium}"'
            frames.append(f'<iframe {title} {size} srcdoc="{html.escape(text)}"></iframe>')
    harness = folder / "layout.html"
    harness.write_text(f'<meta charset="utf-8"><script>{_MEASURE}</script>{"".join(frames)}', encoding="utf-8")
    quiet = "disable-gpu", "no-first-run", "disable-background-networking", "disable-component-update", "disable-sync"
    options = ["headless", *quiet, "host-resolver-rules=MAP * ~NOTFOUND", f"user-data-dir={folder / 'browser'}"]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.append("no-sandbox")
    words = [CHROMIUM, *(f"--{option}" for option in options), "--dump-dom", harness.as_uri()]
    shown = subprocess.run(words, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout
    return json.loads(html.unescape(re.search(r"<body>(.*)</body>", shown, re.S)[1]))


def figures_of(page):
    """A page's figures by their captions, each rows × columns × red, green and blue from 0 to 1."""
    from matplotlib.image import imread

    found = re.findall(r'<img alt="([^"]*)"[^>]*base64,([^"]+)"', page)
    return {html.unescape(alt): imread(io.BytesIO(base64.b64decode(data)))[..., :3] for alt, data in found}


def cut_figures(page):
    """The captions of the figures that have ink on their edge, where a label has run off."""
    return [
        caption
        for caption, image in figures_of(page).items()
        if min(image[[0, -1]].min(), image[:, [0, -1]].min()) < 0.9
    ]

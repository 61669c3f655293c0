"""Reading what a run says of its methods."""

import html
import re

import pandas as pd


def paragraphs_of(result):
    """Those of the page's methods, without the references."""
    section = result.report.split("<h2>Methods</h2>")[1].split("<ul")[0]
    return [html.unescape(text) for text in re.findall(r"<p>(.*?)</p>", section, re.S)]


def on_page(result):
    return " ".join(paragraphs_of(result))


def odmap_of(result):
    """Each element's value."""
    table = pd.read_csv(result["ODMAP"], keep_default_na=False)
    return dict(zip(table.element, table.value))


def in_odmap(result):
    """The page's sentences are all in the table, which is much quicker to make."""
    return " ".join(odmap_of(result).values())


def number_after(words, text):
    found = re.search(re.escape(words) + r" (-?\d[\d\N{NO-BREAK SPACE}]*(?:\.\d+)?)", text)
    assert found, f"{words!r} is not in: {text}"
    return float(found[1].replace("\N{NO-BREAK SPACE}", ""))

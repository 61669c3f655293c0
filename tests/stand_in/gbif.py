"""GBIF's name matching, search and downloads, over a table of records."""

import base64
import difflib
import io
import json
import re
import zipfile

import numpy as np

from stand_in.server import as_json, as_text

COL = "7ddf754f-d193-4cc9-b351-99906754a03b"
DOI, DOWNLOAD = "10.15468/dl.abc123", "0012150-260108223611665"
USER, PASSWORD = "ecologist", "s3cret-Passw0rd"
RANKS = ("kingdom", "class", "order", "family", "genus", "species")
_DEFAULTS = {
    "kingdom": "Animalia",
    "class": "Mammalia",
    "order": "Carnivora",
    "family": "Felidae",
    "year": np.nan,
    "basisOfRecord": "HUMAN_OBSERVATION",
    "occurrenceStatus": "PRESENT",
    "datasetKey": "50c9509d-22c7-4a22-a47d-8c48425ef4a7",
    "license": "http://creativecommons.org/licenses/by/4.0/legalcode",
}
_COLUMNS = {
    "YEAR": "year",
    "OCCURRENCE_STATUS": "occurrenceStatus",
    "BASIS_OF_RECORD": "basisOfRecord",
}


def _within(rows, rectangle):
    x, y = np.array(re.findall(r"-?[\d.]+", rectangle), float).reshape(-1, 2).T
    if np.abs(x).max() > 180 or np.abs(y).max() > 90 or np.sum(x[:-1] * y[1:] - x[1:] * y[:-1]) <= 0:
        raise ValueError(f"Off the globe, or clockwise: {rectangle}")
    return rows.decimalLongitude.between(x.min(), x.max()) & rows.decimalLatitude.between(y.min(), y.max())


class Gbif:
    """`table` needs species, decimalLongitude and decimalLatitude. Its other columns are served too."""

    def __init__(self, server, table, synonyms=None):
        table = table.assign(**{name: value for name, value in _DEFAULTS.items() if name not in table})
        table = table.assign(genus=table.species.str.split().str[0], gbifID=np.arange(len(table)) + 1)
        table["year"] = table.year.astype("Int64")
        self.table = table.sort_values("year", ascending=False, kind="stable").reset_index(drop=True)
        self.synonyms = synonyms or {}
        # The states that a download goes through, and the predicates that were ordered.
        self.states, self.orders = ["PREPARING", "RUNNING", "SUCCEEDED"], []
        lineages = self.table[list(RANKS)].drop_duplicates().itertuples(index=False, name=None)
        taxa = dict.fromkeys(lineage[: depth + 1] for lineage in lineages for depth in range(len(RANKS)))
        self._keys = {lineage: f"K{number}" for number, lineage in enumerate(taxa)}
        self._lineages = {key: lineage for lineage, key in self._keys.items()}
        server.route("/v2/species/match", self.match)
        server.route("/v1/occurrence/search", self.search)
        server.route("/v1/occurrence/download/request", self.order)
        server.route(f"/v1/occurrence/download/{DOWNLOAD}", self.status)
        server.route(f"/v1/occurrence/download/request/{DOWNLOAD}.zip", lambda _: (302, {"Location": "/zips/1"}, b""))
        server.route("/zips/", self.archive)

    def key_of(self, name):
        return next(key for lineage, key in self._keys.items() if lineage[-1] == name)

    def records_of(self, taxon_key):
        if taxon_key not in self._lineages:
            return self.table[:0]
        lineage = self._lineages[taxon_key]
        return self.table[(self.table[RANKS[len(lineage) - 1]] == lineage[-1]) & (self.table.kingdom == lineage[0])]

    def _usage(self, lineage):
        name = lineage[-1]
        return {"key": self._keys[lineage], "name": name, "rank": RANKS[len(lineage) - 1].upper()}

    def _offer(self, lineage, kind):
        return {
            "usage": {**self._usage(lineage), "name": f"{lineage[-1]} L.", "canonicalName": lineage[-1]},
            "classification": [self._usage(lineage[: depth + 1]) for depth in range(len(lineage))],
            "diagnostics": {"matchType": kind, "confidence": 97},
            "synonym": False,
        }

    def match(self, request):
        if request.one("checklistKey") != COL:
            return as_text("This stand-in has only the Catalogue of Life", 400)
        typed = request.one("scientificName", "")
        name = self.synonyms.get(typed, typed)
        exact = [lineage for lineage in self._keys if lineage[-1].lower() == name.lower()]
        exact = [lineage for lineage in exact if lineage[0] == request.one("kingdom")] or exact
        none = {"diagnostics": {"matchType": "NONE", "confidence": 100}, "synonym": False}
        if len(exact) > 1:
            none["diagnostics"]["note"] = f"Multiple equal matches for {name}"
            if request.one("verbose") == "true":
                none["diagnostics"]["alternatives"] = [self._offer(lineage, "EXACT") for lineage in exact]
            return as_json(none)
        if exact:
            offer = self._offer(exact[0], "EXACT")
            if name != typed:
                synonym = {"key": "SYN", "name": typed, "canonicalName": typed, "rank": "SPECIES"}
                offer.update(acceptedUsage=offer["usage"], usage=synonym, synonym=True)
            return as_json(offer)
        by_name = {lineage[-1]: lineage for lineage in self._keys}
        if close := difflib.get_close_matches(name, by_name, 1, 0.9):
            return as_json(self._offer(by_name[close[0]], "VARIANT"))
        genus = by_name.get(name.split(" ")[0])
        return as_json(self._offer(genus, "HIGHERRANK") if genus else none)

    def search(self, request):
        offset, limit = int(request.one("offset", 0)), min(int(request.one("limit", 20)), 300)
        if offset + limit > 100_000:
            return as_text("Max offset of 100000 exceeded", 400)
        rows = self.records_of(request.one("taxonKey") if request.one("checklistKey") == COL else None)
        try:
            if years := request.one("year"):
                ends = [int(end) for end in years.split(",")]
                rows = rows[rows.year.astype(float).between(ends[0], ends[-1])]
            if geometry := request.one("geometry"):
                rows = rows[_within(rows, geometry)]
        except ValueError as error:
            return as_text(str(error), 400)
        for name in ("occurrenceStatus", "basisOfRecord"):
            if name in request.query:
                rows = rows[rows[name].isin(request.query[name])]
        if request.one("hasCoordinate") == "true":
            rows = rows.dropna(subset=["decimalLatitude", "decimalLongitude"])
        page = json.loads(rows[offset : offset + limit].to_json(orient="records"))
        results = [
            {**{name: value for name, value in row.items() if value is not None}, "key": row["gbifID"]} for row in page
        ]
        last = limit > 0 and offset + limit >= len(rows)
        return as_json({"offset": offset, "limit": limit, "endOfRecords": last, "count": len(rows), "results": results})

    def _holds(self, predicate):
        kind, table = predicate["type"], self.table
        if kind in ("and", "or"):
            parts = [self._holds(part) for part in predicate["predicates"]]
            return np.all(parts, axis=0) if kind == "and" else np.any(parts, axis=0)
        if kind == "within":
            return _within(table, predicate["geometry"]).to_numpy()
        key, value = predicate["key"], predicate["value"]
        if key == "TAXON_KEY":
            return table.index.isin(self.records_of(value if predicate.get("checklistKey") == COL else None).index)
        if key in ("HAS_COORDINATE", "HAS_GEOSPATIAL_ISSUE"):
            return table.decimalLatitude.notna().to_numpy()
        column = table[_COLUMNS[key]]
        if kind == "equals":
            return (column == value).to_numpy()
        compare = {"greaterThanOrEquals": np.greater_equal, "lessThanOrEquals": np.less_equal}[kind]
        return compare(column.astype(float).to_numpy(), float(value))

    def order(self, request):
        if request.headers.get("Authorization") != "Basic " + base64.b64encode(f"{USER}:{PASSWORD}".encode()).decode():
            return 401, {"WWW-Authenticate": 'Basic realm="GBIF"'}, b""
        self.orders.append(json.loads(request.body))
        rows = self.table[self._holds(self.orders[-1]["predicate"])]
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
            # GBIF's tables are tab-separated, and a quote in them is just a letter.
            lines = [rows.columns, *rows.astype(object).where(rows.notna(), "").itertuples(index=False)]
            archive.writestr(f"{DOWNLOAD}.csv", "".join("\t".join(map(str, line)) + "\n" for line in lines))
        self.zip, self.total, self._ahead = buffer.getvalue(), len(rows), list(self.states)
        return 201, {"Content-Type": "application/json"}, DOWNLOAD.encode()

    def status(self, request):
        state = self._ahead.pop(0) if len(self._ahead) > 1 else self._ahead[0]
        ready = {"doi": DOI, "size": len(self.zip), "totalRecords": self.total} if state == "SUCCEEDED" else {"size": 0}
        return as_json({"key": DOWNLOAD, "status": state, **ready})

    def archive(self, request):
        if asked := re.fullmatch(r"bytes=(\d+)-(\d+)", request.headers.get("Range", "")):
            first, last = int(asked[1]), min(int(asked[2]), len(self.zip) - 1)
            return 206, {"Content-Range": f"bytes {first}-{last}/{len(self.zip)}"}, self.zip[first : last + 1]
        return 200, {}, self.zip

"""Lets evergreen-url test Python's urllib.parse.

    evergreen-url conformance --command "python3 urllib_adapter.py"

An adapter reads one JSON request a line, and writes and flushes one JSON answer a line.
"""

import json
import sys
from urllib.parse import parse_qsl, urlencode, urljoin, urlsplit


def answer_query(query):
    pairs = parse_qsl(query.removeprefix("?"), keep_blank_values=True)
    return {"pairs": pairs, "serialized": urlencode(pairs)}


def answer_url(text, base):
    try:
        url = urlsplit(text if base is None else urljoin(base, text))
        port = url.port
    except ValueError:
        return {"failure": True}
    if not url.scheme:
        return {"failure": True}

    # urllib has no origin, and what an answer leaves out is not compared.
    hostname = url.hostname or ""
    return {
        "href": url.geturl(),
        "protocol": url.scheme + ":",
        "username": url.username or "",
        "password": url.password or "",
        "hostname": f"[{hostname}]" if ":" in hostname else hostname,
        "port": "" if port is None else str(port),
        "pathname": url.path,
        "search": "?" + url.query if url.query else "",
        "hash": "#" + url.fragment if url.fragment else "",
    }


def answer(request):
    if "set" in request:
        return {"unsupported": True}
    if "query" in request:
        return answer_query(request["query"])
    return answer_url(request["input"], request.get("base"))


for line in sys.stdin:
    try:
        result = answer(json.loads(line))
    except Exception as error:
        result = {"error": repr(error)}
    print(json.dumps(result), flush=True)

"""igs verify --assume classic,sum-rate --impl 'python3 examples/python/textbook_adapter.py'"""

import json
import sys

import numpy as np

from textbook import rates, wmmse

for line in sys.stdin:
    request = json.loads(line)
    reply: dict[str, object] = {"skip": "not implemented"}
    if request["op"] in ("rates", "solve"):
        s = request["scenario"]
        H = np.array([[np.array(h["re"]) + 1j * np.array(h["im"]) for h in row] for row in s["channels"]])
        sigma2 = s["rx"][0]["noise"]["re"][0][0]
        if request["op"] == "rates":
            V = np.array([np.array(v["re"]) + 1j * np.array(v["im"]) for v in request["precoders"]])
            reply = {"result": {"rates": rates(H, V, sigma2)}}
        else:
            V = wmmse(H, np.array(s["power"]), np.array(s["problem"]["weights"]), sigma2)
            reply = {"result": {"precoders": [{"re": v.real.tolist(), "im": v.imag.tolist()} for v in V]}}
    print(json.dumps({"id": request["id"], **reply}), flush=True)

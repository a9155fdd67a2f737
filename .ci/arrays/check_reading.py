"""Saves one set of channels in many ways. Each must give, in `igs audit`, the rates that NumPy computes."""

import json

import h5py  # type: ignore[import-untyped]
import numpy as np
import pandas as pd  # type: ignore[import-untyped]
from scipy.io import savemat  # type: ignore[import-untyped]
from tools import WORK, each, igs, lines, octave, put_v73, save_v73

from model import RealModel, real_form
from scenario import Complex, Json

DRAWS, USERS, RX, TX = 5, 3, 2, 4
RANDOM = np.random.default_rng(1)


def gaussian(*shape: int) -> Complex:
    """Returns numbers that single precision holds exactly."""
    return (RANDOM.normal(size=shape) + 1j * RANDOM.normal(size=shape)).astype(np.complex64).astype(np.complex128)


def check(case: tuple[str, Json, list[object]]) -> None:
    """Audits improper covariances on a file's channels [draw, k, i, r, t], so that even a conjugation shows."""
    name, channels, flags = case
    users, antennas = channels.shape[1], channels.shape[-1]
    roots = np.random.default_rng(2).normal(size=(users, 2 * antennas, 2 * antennas))
    covariances = [root @ root.T / np.sum(root**2) for root in roots]
    solutions = WORK / f"{name}.jsonl"
    solutions.write_text(len(channels) * (json.dumps({"covariances": [p.tolist() for p in covariances]}) + "\n"))
    # Exit code 1, as these covariances are not stationary.
    found = lines(igs("audit", WORK / name, solutions, "--power", 1, "--json", "--no-continue", *flags, code=1))
    noise = [np.eye(2 * channels.shape[-2]) / 2] * users
    expected = [RealModel([[real_form(h, 0 * h) for h in row] for row in draw], noise) for draw in channels]
    np.testing.assert_allclose(
        [line["rates"] for line in found], [model.rates(covariances) for model in expected], 1e-12, err_msg=name
    )


def main() -> None:
    """Writes the files and checks each."""
    draws = gaussian(DRAWS, USERS, USERS, RX, TX)
    first, h = draws[:1], draws[0]
    matlab = draws.transpose(3, 4, 1, 2, 0)
    stacked = draws.transpose(0, 1, 3, 2, 4).reshape(DRAWS, USERS * RX, USERS * TX)
    cells = np.empty((USERS, USERS), dtype=object)
    for k, i in np.ndindex(cells.shape):
        cells[k, i] = h[k, i]
    whole = np.round(10 * first.real)

    savemat(WORK / "source.mat", {"H": matlab}, do_compression=True)
    octave("save_channels")
    savemat(WORK / "numpy-order.mat", {"H": h.astype(np.complex64), "estimate": 2 * h})
    np.save(WORK / "big-endian.npy", np.asfortranarray(draws.astype(">c16")))
    np.save(WORK / "sionna.npy", draws.transpose(0, 1, 3, 2, 4).astype(np.complex64)[..., None, None])
    np.save(WORK / "integers.npy", whole[0].astype(">i2"))
    np.save(WORK / "siso.npy", draws[..., 0, 0])
    np.save(WORK / "reversed.npy", h.transpose(1, 0, 3, 2))
    np.savez_compressed(WORK / "stacked.npz", H=stacked, snr=np.arange(4), note="five draws")
    np.savetxt(WORK / "savetxt.csv", stacked[0], header="channels")
    pd.DataFrame(stacked[0]).to_csv(WORK / "pandas.csv")
    chunks = {"chunks": (2, 2, 3, 3, 1), "compression": "gzip", "shuffle": True, "fletcher32": True}
    save_v73(WORK / "v73-chunks.mat", lambda file: put_v73(file, "H", matlab, **chunks))
    save_v73(WORK / "v73-cell.mat", lambda file: put_v73(file, "setup", {"H": cells, "K": np.array([[3.0]])}))
    with h5py.File(WORK / "plain.h5", "w") as file:
        file.create_dataset("run/H", data=draws, compression="lzf")
    links = {f"h{k + 1}{i + 1}": h[k, i] for k, i in np.ndindex(USERS, USERS)}
    savemat(WORK / "links-v4.mat", links | {"distance": np.ones((USERS, USERS))}, format="4")
    indices = ["draw", "rx", "tx", "rx_ant", "tx_ant"]
    rows = pd.MultiIndex.from_product([range(length) for length in draws.shape], names=indices)
    parts = pd.DataFrame({"re": draws.real.ravel(), "im": draws.imag.ravel()}, rows)
    parts.sample(frac=1, random_state=1).to_csv(WORK / "long.csv")
    np.save(WORK / "parts.npy", np.stack([h.real, -h.imag]))

    split: list[object] = ["--users", USERS]
    single = ["v6", "v7", "text", "cell-text", "struct", "struct-text", "v73-cell"]
    batches = ["source", "draws-text", "draws-cell", "draws-list", "v73-chunks"]
    cases: list[tuple[str, Json, list[object]]] = [
        *[(f"{name}.mat", first, []) for name in single],
        *[(f"{name}.mat", draws, []) for name in batches],
        *[(name, first, split) for name in ("stacked-text.mat", "dlmwrite.csv", "savetxt.csv", "pandas.csv")],
        ("one-user.mat", first[:, :1, :1], ["--axes", "rx-ant,tx-ant,rx,tx"]),
        ("numpy-order.mat", first, ["--var", "H"]),
        ("big-endian.npy", draws, []),
        ("sionna.npy", draws, []),
        ("integers.npy", whole, []),
        ("siso.npy", draws[..., :1, :1], []),
        ("reversed.npy", first, ["--axes", "tx,rx,tx-ant,rx-ant"]),
        ("stacked.npz", draws, split),
        ("plain.h5", draws, []),
        ("links-v4.mat", first, []),
        ("long.csv", draws, []),
        ("parts.npy", first, ["--axes", "re-im,rx,tx,rx-ant,tx-ant", "--conjugate"]),
    ]
    print(each(check, cases), "channel files give NumPy's rates")


if __name__ == "__main__":
    main()

"""Runs `notebook.ipynb` in the given folder with Jupyter's own client, and writes `result` there."""
import json
import sys
from pathlib import Path

NOT_INSTALLED = 3

try:
    import nbformat
    from jupyter_client.kernelspec import KernelSpecManager
    from nbclient import NotebookClient
except ImportError:
    sys.exit(NOT_INSTALLED)

folder = Path(sys.argv[1])
notebook = nbformat.read(folder / "notebook.ipynb", as_version=4)
wanted = notebook.metadata.kernelspec

kernels = KernelSpecManager().get_all_specs()
fitting = [name for name, kernel in kernels.items() if kernel["spec"]["language"].lower() == wanted.language]
name = next((name for name in [wanted.name, "python3", *fitting] if name in fitting), None)
if name is None:
    sys.exit(NOT_INSTALLED)

result = {"cells": notebook.cells}
client = NotebookClient(
    notebook,
    kernel_name=name,
    extra_arguments=["--InlineBackend.figure_formats=retina"] if name == "python3" else [],
    on_cell_start=lambda cell, cell_index: result.update(last=cell_index),
)
try:
    client.execute()
except Exception as error:
    result["failure"] = f"{error.ename}: {error.evalue}" if hasattr(error, "ename") else str(error)

(folder / "result").write_text(json.dumps(result), encoding="utf-8")

"""A model of LCD panels that answers on its pins, and checks what it is sent against the datasheet.

`Panel` is for a driver on stand-in pins, and `icelcd.cocotb.Driver` is for a design under cocotb.
"""

from ._library import Error, version
from ._model import Finding
from ._panel import Panel

__all__ = ["Error", "Finding", "Panel"]
__version__ = version()

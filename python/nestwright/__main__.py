"""The `nestwright` command. Python hands its process over to the program, which lies in this package."""

import os
import signal
import sys
from pathlib import Path
from typing import NoReturn

from . import _core

# The first is Debian's, which the libcurl in the wheel knows. The others are those of Red Hat and of SUSE.
_CERTIFICATES = [
    "/etc/ssl/certs/ca-certificates.crt",
    "/etc/pki/ca-trust/extracted/pem/tls-ca-bundle.pem",
    "/etc/ssl/ca-bundle.pem",
]


def main() -> NoReturn:
    program = Path(_core.__file__).resolve().parent / "bin/nestwright"
    # The program's libraries are found from its own folder. The GNU loader asks /proc for that, and else this variable.
    if sys.platform == "linux" and not os.path.exists("/proc/self/exe"):
        os.environ["LD_ORIGIN_PATH"] = str(program.parent)
    certificates = next(filter(os.path.exists, _CERTIFICATES), _CERTIFICATES[0])
    if certificates != _CERTIFICATES[0]:
        os.environ.setdefault("SSL_CERT_FILE", certificates)
    # Python ignores these two, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(program, ["nestwright", *sys.argv[1:]])


if __name__ == "__main__":
    main()

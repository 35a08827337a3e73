"""`python -m pitchbench` is the pitchbench command."""

import os
import subprocess
import sys

from ._errors import JavaError
from ._java import environment, java_call

try:
    call = java_call(sys.argv[1:])
except JavaError as error:
    sys.exit(f"pitchbench: {error}")
if os.name == "nt":
    sys.exit(subprocess.call(call, env=environment()))
os.execve(call[0], call, environment())

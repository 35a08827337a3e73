"""Rebuilds the weights that find notes. docs/notes.md has the call."""

import argparse
from pathlib import Path

from . import network, takes

parser = argparse.ArgumentParser(prog="notes_training", description=__doc__)
parser.add_argument("labelled", type=Path, help="a folder of name.ogg, and name.txt with onset, offset and MIDI pitch")
parser.add_argument("work", type=Path, help="a folder for the takes, about 700 MB")
parser.add_argument("output", type=Path, help="the weights to write")
parser.add_argument("--classpath", default=f"{Path(__file__).parents[3]}/target/launcher/lib/*")
parser.add_argument("--soundfont", type=Path, default=Path("/usr/share/sounds/sf2/FluidR3_GM.sf2"))
parser.add_argument("--steps", type=int, default=12_000)
options = parser.parse_args()
if not any(options.labelled.glob("*.txt")):
    parser.error(f"{options.labelled} holds no labels")
takes.make(options.labelled, options.soundfont, options.classpath, options.work)
network.train(sorted(options.work.glob("*.wav")), options.steps).write(options.output)

"""The command: `python -m salience_training`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

import torch

from . import golden, model, model_file, recipe, soundfont, training
from .corpus import DataError

FRESH_RATE = 0.004
FINE_TUNING_RATE = 0.0005
OWN_CORPORA_SHARE = 88


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m salience_training", description="Trains the salience estimator.")
    commands = parser.add_subparsers(dest="command", required=True)
    train = commands.add_parser("train", help="train a model; the same call again resumes it")
    train.add_argument("--recipe", type=Path, help="a TOML file that names corpora and backgrounds")
    train.add_argument("--data", type=Path, default=Path(), help="the folder that the recipe's folders are in")
    train.add_argument("--corpus", type=Path, action="append", default=[], help="a corpus of your own; may be repeated")
    train.add_argument("--from", dest="start", type=Path, metavar="MODEL", help="fine-tune this model")
    train.add_argument("--steps", type=int, default=2000, help="batches for the main network (default: %(default)s)")
    train.add_argument(
        "--rate", type=float, help=f"peak learning rate ({FRESH_RATE}, or {FINE_TUNING_RATE} with --from)"
    )
    train.add_argument(
        "--plain-share",
        type=float,
        metavar="SHARE",
        help="the share of generated notes that resemble hum, as in a recipe",
    )
    train.add_argument("--seed", type=int, default=1)
    train.add_argument("--threads", type=int, default=1)
    train.add_argument("-o", "--output", type=Path, required=True, help="the model; its checkpoint is kept beside it")
    notes = commands.add_parser("soundfont", help="render a General MIDI soundfont's notes as a corpus")
    notes.add_argument("soundfont", type=Path)
    notes.add_argument("--seed", type=int, default=1)
    notes.add_argument("-o", "--output", type=Path, required=True)
    values = commands.add_parser("golden", help="write the values that the Java tests compare with")
    values.add_argument("model", type=Path)
    values.add_argument("-o", "--output", type=Path, required=True)
    return parser


def _train(options: argparse.Namespace) -> None:
    output: Path = options.output
    if options.start and output.resolve() == options.start.resolve():
        raise DataError(f"{output} is the model to start from; give another name to -o")
    if not output.parent.is_dir() or output.is_dir():
        raise DataError(f"{output} cannot be written; give a file's name in a folder that exists")
    torch.set_num_threads(options.threads)
    torch.set_flush_denormal(True)
    torch.manual_seed(options.seed)
    trained, inherited = model_file.read(options.start) if options.start else (model.Model(), [])
    plan = recipe.read(options.recipe, options.data) if options.recipe else recipe.Recipe(options.data, [])
    own = [recipe.Corpus(str(folder.resolve()), OWN_CORPORA_SHARE / len(options.corpus)) for folder in options.corpus]
    plan = replace(plan, corpora=plan.corpora + own)
    if options.plain_share is not None:
        plan = replace(plan, plain_share=options.plain_share)
    rate = options.rate or (
        FINE_TUNING_RATE if trained.learnt >= {stage.part for stage in model.STAGES} else FRESH_RATE
    )
    schedule = training.Schedule(options.steps, rate)
    data = plan.provenance()
    run = f"{options.steps} steps at {rate}, seed {options.seed}, plain share {plan.plain_share:g}"
    provenance = [*inherited, *([] if inherited[: len(data)] == data else data), ("training", run)]
    checkpoint = training.Checkpoint(output.with_name(output.name + ".checkpoint"), repr(provenance), trained)
    model.train(trained, plan.sources(), plan.surroundings(), schedule, options.seed, checkpoint)
    model_file.write(output, trained, provenance)
    checkpoint.path.unlink()
    print(f"wrote {output}; use it with -e salience:model={output}", file=sys.stderr)


def main(arguments: list[str] | None = None) -> int:
    parser = _parser()
    options = parser.parse_args(arguments)
    try:
        if options.command == "train":
            if (
                min(options.steps, options.threads, options.seed + 1) < 1
                or min(options.rate or 0, options.plain_share or 0) < 0
            ):
                parser.error("--steps and --threads must be at least 1, and the other numbers at least 0")
            _train(options)
        elif options.command == "soundfont":
            soundfont.render(options.soundfont, options.output, options.seed)
        else:
            golden.write(model_file.read(options.model)[0], options.output)
    except (DataError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 3
    except KeyboardInterrupt:
        print("interrupted; the same call resumes from the last checkpoint", file=sys.stderr)
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())

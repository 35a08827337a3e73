"""A recipe names the data of a training: corpora with their shares, and folders of backgrounds."""

import re
import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from .backgrounds import read_sounds
from .clips import Source, Surroundings
from .corpus import DataError, audio_files, read_corpus
from .model_file import Header


@dataclass(frozen=True)
class Corpus:
    folder: str
    share: float
    credit: str = ""
    label_error_cents: float = 12
    names: str = ""
    """A pattern for the names that these speakers' recordings have, where their own names do not show it."""


@dataclass(frozen=True)
class Recipe:
    """Folders are relative to `root`."""

    root: Path
    corpora: list[Corpus]
    generated_share: float = 12
    plain_share: float = 0
    talkers: list[str] = field(default_factory=list)
    music: list[str] = field(default_factory=list)
    ambience: list[str] = field(default_factory=list)
    rooms: list[str] = field(default_factory=list)

    def sources(self) -> list[Source]:
        read = [Source(c.folder, c.share, read_corpus(self.root / c.folder), c.label_error_cents) for c in self.corpora]
        plain = [Source("plain", self.plain_share, [], kind="plain")] if self.plain_share else []
        return [*read, Source("generated", self.generated_share, []), *plain]

    def surroundings(self) -> Surroundings:
        kinds = self.talkers, self.music, self.ambience, self.rooms
        return Surroundings(*(read_sounds([self.root / folder for folder in folders]) for folders in kinds))

    def provenance(self) -> Header:
        """Each corpus, its speakers, and a pattern for their recordings' names, which the overlap warning reads."""
        header = []
        for corpus in self.corpora:
            names = [path.stem.partition("_") for path in audio_files(self.root / corpus.folder)]
            shapes = {re.escape(who) + re.sub(r"\d+", r"\\d+", re.escape(mark + rest)) for who, mark, rest in names}
            header += [
                ("corpus", f"{Path(corpus.folder).name}: {corpus.credit}".removesuffix(": ")),
                ("speakers", " ".join(sorted({who for who, _, _ in names}))),
                ("recordings", corpus.names or "|".join(sorted(shapes))),
            ]
        folders = self.talkers + self.music + self.ambience + self.rooms
        return [*header, ("backgrounds", " ".join(folders))] if folders else header


def read(path: Path, root: Path) -> Recipe:
    try:
        table = tomllib.loads(path.read_text(encoding="utf-8"))
        return Recipe(root, [Corpus(**entry) for entry in table.pop("corpus", [])], **table)
    except (TypeError, ValueError) as error:
        raise DataError(f"{path} is not a recipe ({error}); follow recipe.toml") from error

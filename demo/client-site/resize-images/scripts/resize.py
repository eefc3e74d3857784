import sys
from pathlib import Path

from PIL import Image

for path in map(Path, sys.argv[1:]):
    image = Image.open(path)
    image.thumbnail((1200, 1200))
    image.save(path.with_stem(f"{path.stem}-small"))

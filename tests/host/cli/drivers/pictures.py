"""Seeded pictures, and the form in which lcdcheck expects one."""

import random


def random_dots(width: int, height: int, seed: int) -> list[list[bool]]:
    generator = random.Random(seed)
    return [[generator.random() < 0.4 for _ in range(width)] for _ in range(height)]


def save_dots(dots: list[list[bool]], path: str) -> None:
    with open(path, "w") as out:
        for row in dots:
            out.write("".join("#" if dot else "." for dot in row) + "\n")
